title: Parts of a hydroelectric scheme
tags: [hydropower, components, concept]
level: 1
text: |
  A hydroelectric scheme has several structures between its river and its generators.
ask:
  parts:
    prompt: Match each structure with its main purpose.
    marks: 3
    match:
      - item: Dam
        text: Raises the river's level and stores its water
        why: It creates head, storage or both.
      - item: Intake
        text: Admits water through gates and screens out debris
        why: Its trash racks keep logs and ice from the turbines.
      - item: Waterway
        text: Carries water across country with little fall, as a canal or tunnel
        why: It brings the water to a point above the power house while keeping the head.
      - item: Penstock
        text: Carries water steeply down to the turbines under high pressure
        why: It must stand the full head, and water hammer as well.
      - item: Surge tank
        text: Relieves sudden changes of pressure in a long closed conduit
        why: Its free surface rises and falls as the turbines change their flow.
      - item: Power house
        text: Holds the turbines, the generators and their controls
        why: It stands as low as it can, to make the most of the head.
      - text: Passes floods safely to the river below
        why: That is the spillway.
hints:
  - Sort the structures into those that hold water, those that carry it and those that protect the rest.
