format: 1
title: Corners of the formula language
given:
  cost: {value: 900, vary: {from: 700, to: 950, step: 50}}
  inflows: {value: [500, 400, 300, 200]}
  rate: {value: 8%, vary: {from: 5%, to: 9%, step: 1%}}
  score: {value: 4, vary: {among: [1, 4, 7]}}
  rating: {value: fair, vary: {among: [fair, good]}}
  first: {value: 1, hidden: true, vary: {among: [1, 2]}}
  fee: {formula: cost * 2% + first}
exhibits:
  - id: table
    file: table.csv
    title: "Grades: a title that is too long for a sheet's name"
    columns:
      grade: {from: {vi: grade_vi, en: grade}}
      floor: {label: Floor}
      price: {label: Price}
working:
  flows: {formula: "HSTACK(-cost, inflows)"}
  returns: {formula: "DROP(table.price, 1) / DROP(table.price, -1) - 1"}
steps:
  - {id: signs, ask: "?", formula: "-rate ^ 2 * 1000 - 2 ^ 3 ^ 2 + fee"}
  - {id: running, ask: "?", formula: "CUMSUM(flows)"}
  - {id: recovered, ask: "?", formula: "PAYBACK(flows / (1 + rate) ^ SEQUENCE(1, 5, 0))"}
  - {id: yield, ask: "?", formula: "IRR(HSTACK(-cost - fee, TAKE(inflows, 3)))", unit: percent}
  - {id: paired, ask: "?", formula: "SUMPRODUCT(table.price, inflows, {1, 2, 3, 4})"}
  - {id: fitted, ask: "?", formula: "SLOPE(TAKE(inflows, -3), returns) + COVARIANCE.S(table.price, inflows)"}
  - {id: spread, ask: "?", formula: "STDEV.S(returns) * T.INV.2T(5%, COUNT(returns) - 1)", decimals: 4}
  - {id: by_word, ask: "?", formula: "XLOOKUP(rating, table.grade, table.price, 0)"}
  - {id: by_band, ask: "?", formula: "XLOOKUP(score, table.floor, inflows, , 1) + LOOKUP(score, table.floor, table.price)"}
  - {id: by_table, ask: "?", formula: "cost * VLOOKUP(score, {0, 1; 5, 2}, 2)"}
  - {id: picked, ask: "?", formula: "INDEX(inflows, first + {0, 2}) * ROUND(1 + rate)"}
  - {id: counted, ask: "?", formula: 'SUMIF(inflows, ">" & 250) + COUNTIF(flows * 2, "<0") + SUM(--(returns > 0))'}
  - {id: capped, ask: "?", formula: "IF(inflows > 350, 350 + fee, inflows)"}
  - {id: profile, ask: "?", formula: "NPV(rate * {1, 2}, inflows)"}
  - {id: crossed, ask: "?", formula: "SUM(TRANSPOSE(inflows) * returns) + INDEX(LINEST(inflows, table.price, 1, 1), 2, 1)"}
  - id: pick
    kind: choice
    ask: "?"
    formula: INDEX({"near", "far"}, 1 + (score > 3))
    options: [{id: near, text: Near}, {id: far, text: Far}]
  - {id: after_pick, ask: "?", formula: 'IF(pick = "near", cost, 2 * cost)'}
  - id: band
    kind: choice
    ask: "?"
    options: [{id: low, text: Low, right: score < 3}, {id: high, text: High, right: score >= 3}]
