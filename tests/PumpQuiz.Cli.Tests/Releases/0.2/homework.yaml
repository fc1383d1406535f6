title: A class from version 0.2
language: es
due: 2027-02-12 17:00
release: 2027-02-01
time-zone: Europe/Berlin
sections: { B: { due: 2027-02-15 17:00 } }
weight: 10
banks: [bank]
problems: [tank]
submissions: { late-penalty: 50 % }
