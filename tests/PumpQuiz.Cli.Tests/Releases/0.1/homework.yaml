title: A class from version 0.1
course: Hydraulic Machines
due: 2027-02-12 17:00
time-zone: Europe/Berlin
banks: [bank]
problems:
  - pelton-power
  - pump-impeller-size
  - one-of: [pumps-in-series, pump-npsh]
    marks: 4
  - hydro-load-curve
  - pump-starting-sequence
marking: { carried: 50 % }
submissions: { late-penalty: 10 % }
hand-in: { server: 'https://quiz.example.edu' }
