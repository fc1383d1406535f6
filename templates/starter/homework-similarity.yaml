# yaml-language-server: $schema=schemas/assignment.schema.json
title: Similarity and specific speed
course: Hydraulic Machines
problems:
  - pump-speed-change
  - pump-homologous
  - one-of: [pump-model-test, turbine-model-test]
    marks: 6
  - pump-type
  - pump-similarity-conditions
