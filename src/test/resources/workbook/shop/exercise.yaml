format: 1
title: =A shop
given:
  sales: {label: Sales, value: 100, vary: {from: 80, to: 200, step: 10}}
  growth: {label: Growth, value: 10%}
  rate: {label: Discount rate, value: 20%}
steps:
  - {id: flows, ask: The next three years' sales., formula: "sales * (1 + growth) ^ {1, 2, 3}"}
  - {id: value, ask: Their present value., formula: "NPV(rate, flows)"}
  - {id: margin, ask: The rate's margin over growth., formula: rate - growth, unit: percent}
  - id: decision
    kind: choice
    ask: Would you pay 200?
    formula: IF(value > 200, "buy", "pass")
    shuffle: false
    options: [{id: buy, text: Buy}, {id: pass, text: Pass}]
  - id: costs
    kind: choices
    ask: Which costs count?
    shuffle: false
    options:
      - {id: rent, text: Rent, right: true}
      - {id: wages, text: Wages, right: value > 0}
      - {id: sunk, text: Last year's survey}
  - id: kinds
    kind: sort
    ask: Sort the costs.
    shuffle: false
    groups: [{id: fixed, text: Fixed}, {id: variable, text: Variable}]
    items: [{id: stock, text: Stock, group: variable}, {id: lease, text: Lease, group: fixed}]
  - {id: advice, kind: reflection, ask: What do you advise?}
