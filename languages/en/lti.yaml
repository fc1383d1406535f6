quiz:
  keep-figures: Keep at least {figures} significant figures as you work.
  tolerance: 'Tolerance: ±{tolerance}.'
  only-this-part: 'Here, answer only this part, with the numbers above:'
  plain-number: Type a plain number.
  in-unit: Give your answer in {unit}, and type the number alone.
  in-scaled-unit: 'Give your answer in units of {unit}: multiply it by {factor}, and type the number alone.'
