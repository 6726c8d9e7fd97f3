format: 1
title: {vi: Rủi ro của dự án, en: Project risk}
topic: capital-budgeting
order: 50
minutes: 45
teaches:
  vi: Thử thách một NPV bằng phân tích độ nhạy, hòa vốn, kịch bản và mô phỏng, và nhận ra khi nào IRR đánh lừa.
  en: Test an NPV by sensitivity, break-even, scenarios and simulation, and see when the IRR misleads.
source:
  vi: Các dự án, số liệu và kết quả mô phỏng chỉ để minh họa.
  en: The projects, their figures and the simulation's counts are illustrative.

given:
  investment:
    label: {vi: Vốn đầu tư, en: Investment}
    symbol: I_0
    value: 300000
    unit: usd
    vary: {from: 280000, to: 320000, step: 10000}
  life:
    label: {vi: Vòng đời dự án, en: Life of the project}
    symbol: n
    value: 5
    unit: years
  volume:
    label: {vi: Sản lượng mỗi năm, en: Units sold a year}
    symbol: Q
    value: 20000
    unit: units
    vary: {from: 19500, to: 22000, step: 500}
  price:
    label: {vi: Giá bán một sản phẩm, en: Price per unit}
    symbol: p
    value: 25
    unit: usd
    vary: {from: 25, to: 26, step: 0.5}
  unit_cost:
    label: {vi: Chi phí biến đổi một sản phẩm, en: Variable cost per unit}
    symbol: v
    value: 16
    unit: usd
    vary: {from: 15.5, to: 16.5, step: 0.5}
  fixed_costs:
    label: {vi: Định phí bằng tiền mỗi năm, en: Fixed cash costs a year}
    symbol: F
    value: 70000
    unit: usd
    vary: {from: 66000, to: 80000, step: 2000}
  tax_rate:
    label: {vi: Thuế suất, en: Tax rate}
    symbol: t
    value: 20%
  cost_of_capital:
    label: {vi: Chi phí vốn, en: Cost of capital}
    symbol: r
    value: 12%
    vary: {from: 10%, to: 14%, step: 1%}
  volume_fall:
    label: {vi: Sản lượng có thể giảm, en: Possible fall in volume}
    symbol: \delta_Q
    value: 15%
    vary: {from: 8%, to: 18%, step: 1%}
  price_fall:
    label: {vi: Giá bán có thể giảm, en: Possible fall in price}
    symbol: \delta_p
    value: 4%
    vary: {from: 3%, to: 7%, step: 1%}
  cost_rise:
    label: {vi: Chi phí biến đổi có thể tăng, en: Possible rise in variable cost}
    symbol: \delta_v
    value: 7%
    vary: {from: 5%, to: 11%, step: 1%}
  good_npv:
    label: {vi: NPV của kịch bản tốt, en: NPV in the good scenario}
    symbol: NPV_g
    formula: ROUND(PV(cost_of_capital, life, -((volume * 1.1 * (price * 1.04 - unit_cost) - fixed_costs) * (1 - tax_rate) + tax_rate * investment / life)) - investment, -3)
    unit: usd
  bad_chance:
    label: {vi: Xác suất kịch bản xấu, en: Chance of the bad scenario}
    symbol: \pi_b
    value: 25%
    vary: {from: 20%, to: 30%, step: 5%}
  good_chance:
    label: {vi: Xác suất kịch bản tốt, en: Chance of the good scenario}
    symbol: \pi_g
    value: 20%
    vary: {from: 15%, to: 25%, step: 5%}
  runs:
    label:
      vi: "Kho lạnh: số lần mô phỏng theo khoảng NPV (nghìn USD)"
      en: "Cold store: simulation runs by band of NPV ($ thousand)"
    symbol: N
    value: [70, 290, 620, 580, 330, 110]
    unit: number
    vary:
      each:
        - {from: 30, to: 120, step: 10}
        - {from: 180, to: 380, step: 10}
        - {from: 520, to: 680, step: 10}
        - {from: 500, to: 640, step: 10}
        - {from: 260, to: 380, step: 10}
        - {from: 60, to: 150, step: 10}
    cells:
      - {vi: Dưới −50, en: Below −50}
      - {vi: −50 đến 0, en: −50 to 0}
      - {vi: 0 đến 50, en: 0 to 50}
      - {vi: 50 đến 100, en: 50 to 100}
      - {vi: 100 đến 150, en: 100 to 150}
      - {vi: Trên 150, en: Above 150}
  quarry_flows:
    label: {vi: "Mỏ đá: ngân lưu", en: "Quarry: cash flows"}
    symbol: CF^{q}
    value: [-1000, 2500, -1540]
    unit: usd_thousand
    vary:
      among:
        - [-1000, 2500, -1540]
        - [-1000, 2430, -1458]
        - [-1000, 2360, -1378]
        - [-1000, 2470, -1498]
        - [-1000, 2540, -1580.25]
        - [-1000, 2550, -1610]
        - [-1000, 2660, -1740]
        - [-1000, 2650, -1740]
        - [-1000, 2580, -1652]
        - [-1000, 2620, -1696.5]
    cells:
      - {vi: Năm 0, en: Year 0}
      - {vi: Năm 1, en: Year 1}
      - {vi: Năm 2, en: Year 2}

working:
  depreciation:
    label: {vi: Khấu hao mỗi năm, en: Depreciation a year}
    symbol: Dep
    formula: investment / life
    unit: usd
  profit_changes:
    label: {vi: Thay đổi lợi nhuận trước thuế, en: Changes in profit before tax}
    symbol: \Delta EBIT
    formula: "-volume * HSTACK(volume_fall * (price - unit_cost), price_fall * price, cost_rise * unit_cost)"
    unit: usd
  bad_margin:
    label: {vi: Số dư đảm phí trong kịch bản xấu, en: Contribution in the bad scenario}
    symbol: M_b
    formula: volume * (1 - volume_fall) * (price * (1 - price_fall) - unit_cost * (1 + cost_rise))
    unit: usd
  lower_irr:
    label: {vi: IRR tìm từ dự đoán thấp, en: IRR found from a low guess}
    symbol: IRR_1
    formula: IRR(quarry_flows, 0%)
    unit: percent
  higher_irr:
    label: {vi: IRR tìm từ dự đoán cao, en: IRR found from a high guess}
    symbol: IRR_2
    formula: IRR(quarry_flows, 55%)
    unit: percent

require:
  - base_npv >= 20000
  - ABS(bad_npv) >= 20000
  - ABS(expected_npv) >= 5000
  - MEDIAN(npv_changes) - MIN(npv_changes) >= 3000
  - ABS(INDEX(quarry_irrs, 1) - cost_of_capital) >= 1.5%

steps:
  - id: yearly_flow
    title: {vi: Ngân lưu hằng năm, en: Yearly cash flow}
    section: {vi: Trường hợp cơ sở, en: The base case}
    ask:
      vi: Trong trường hợp cơ sở, ngân lưu sau thuế mỗi năm của xưởng là bao nhiêu?
      en: In the base case, what is the workshop's yearly cash flow after tax?
    symbol: CF
    formula: (volume * (price - unit_cost) - fixed_costs - depreciation) * (1 - tax_rate) + depreciation
    unit: usd
    hints:
      - vi: Bắt đầu từ số tiền mỗi sản phẩm đóng góp sau chi phí biến đổi.
        en: Start from what each unit contributes after its variable cost.
      - vi: Trừ định phí và khấu hao, trừ thuế, rồi cộng lại khấu hao.
        en: Deduct fixed costs and depreciation, take off tax, and add depreciation back.
      - $$CF = [\,Q(p - v) - F - I_0/n\,](1 - t) + I_0/n$$.
    mistakes:
      - id: profit-only
        label: {vi: không cộng lại khấu hao, en: did not add back depreciation}
        formula: (volume * (price - unit_cost) - fixed_costs - depreciation) * (1 - tax_rate)
        say:
          vi: Đó là lợi nhuận sau thuế. Khấu hao không phải tiền chi ra.
          en: That is net profit. Depreciation is not cash paid.
      - id: no-shield
        label: {vi: bỏ quên lá chắn thuế, en: left out the tax shield}
        formula: (volume * (price - unit_cost) - fixed_costs) * (1 - tax_rate)
        say: {vi: Khấu hao làm giảm số thuế phải nộp., en: Depreciation lowers the tax bill.}

  - id: annuity_factor
    title: {vi: Hệ số hiện giá niên kim, en: Annuity factor}
    ask:
      vi: Một đô la nhận vào cuối mỗi năm trong {life} có hiện giá bao nhiêu? Bạn sẽ dùng hệ số này nhiều lần.
      en: What is the present value of one dollar at the end of each year for {life}? You will use this factor often.
    symbol: A
    formula: (1 - (1 + cost_of_capital)^(-life)) / cost_of_capital
    unit: number
    decimals: 3
    hints:
      - {vi: Đây là tổng các hệ số chiết khấu của từng năm., en: It is the sum of the yearly discount factors.}
      - vi: Dùng công thức hiện giá của dòng tiền đều, hoặc hàm PV.
        en: Use the present value of an annuity, or the PV function.
      - $$A = \dfrac{1 - (1 + r)^{-n}}{r}$$
    mistakes:
      - id: annuity-due
        label: {vi: tính niên kim đầu kỳ, en: used an annuity due}
        formula: (1 - (1 + cost_of_capital)^(-life)) / cost_of_capital * (1 + cost_of_capital)
        say:
          vi: Tiền đến vào cuối mỗi năm, không phải đầu năm.
          en: The money comes at the end of each year, not the start.
      - id: single-sum
        label: {vi: chỉ chiết khấu một khoản, en: discounted a single sum}
        formula: (1 + cost_of_capital)^(-life)
        say:
          vi: Đó là hệ số của riêng năm cuối. Năm nào cũng có một đô la.
          en: That is the last year's factor alone. There is a dollar in every year.
      - id: future-value
        label: {vi: tính giá trị tương lai, en: gave the future value}
        formula: ((1 + cost_of_capital)^life - 1) / cost_of_capital
        say:
          vi: Đó là giá trị vào cuối dự án, không phải hôm nay.
          en: That is the value at the project's end, not today.

  - id: base_npv
    title: {vi: NPV cơ sở, en: Base NPV}
    ask: {vi: "NPV trong trường hợp cơ sở là bao nhiêu?", en: "What is the base-case NPV?"}
    symbol: NPV_0
    formula: yearly_flow * annuity_factor - investment
    unit: usd
    hints:
      - {vi: Ngân lưu các năm bằng nhau., en: The yearly flows are level.}
      - vi: Nhân ngân lưu với hệ số niên kim, rồi trừ vốn đầu tư.
        en: Multiply the flow by the annuity factor, and take off the investment.
      - $$NPV_0 = CF \times A - I_0$$
    mistakes:
      - id: no-outlay
        label: {vi: không trừ vốn đầu tư, en: left out the investment}
        formula: yearly_flow * annuity_factor
        say:
          vi: Đó là hiện giá của các khoản thu. NPV còn trừ số tiền bỏ ra.
          en: That is the present value of the inflows. NPV is net of what is spent.
      - id: no-discounting
        label: {vi: không chiết khấu, en: did not discount}
        formula: yearly_flow * life - investment
        say:
          vi: Một đô la của năm 5 không bằng một đô la hôm nay.
          en: A dollar in year 5 is not worth a dollar today.

  - id: npv_changes
    title: {vi: Độ nhạy của NPV, en: Sensitivity of the NPV}
    section: {vi: Độ nhạy và hòa vốn, en: Sensitivity and break-even}
    ask:
      vi: Lần lượt cho từng biến xấu đi, giữ nguyên các biến khác. NPV thay đổi bao nhiêu? Mức giảm mang dấu âm.
      en: >-
        Let each variable go wrong in turn, with the others at base. By how much does the NPV change? A fall is
        negative.
    symbol: \Delta NPV
    formula: profit_changes * (1 - tax_rate) * annuity_factor
    unit: usd
    cells:
      - {vi: Sản lượng giảm, en: Volume falls}
      - {vi: Giá bán giảm, en: Price falls}
      - {vi: Chi phí biến đổi tăng, en: Variable cost rises}
    hints:
      - vi: Mỗi thay đổi làm lợi nhuận trước thuế hằng năm giảm bao nhiêu?
        en: How much does each change take off yearly profit before tax?
      - vi: Bán ít đi thì cũng bớt chi phí biến đổi. Lấy thay đổi lợi nhuận sau thuế nhân với hệ số niên kim.
        en: Selling less also saves variable cost. Multiply each after-tax change in profit by the annuity factor.
      - $$\Delta NPV = -Q \times \{\delta_Q (p - v);\ \delta_p\, p;\ \delta_v\, v\} \times (1 - t) \times A$$.
    mistakes:
      - id: before-tax
        label: {vi: bỏ qua thuế, en: left out tax}
        formula: profit_changes * annuity_factor
        say:
          vi: Lợi nhuận giảm thì thuế cũng giảm, nên công ty không chịu toàn bộ.
          en: Lower profit means lower tax, so the company does not bear it all.
      - id: one-year
        label: {vi: chỉ tính một năm, en: counted one year}
        formula: profit_changes * (1 - tax_rate)
        say:
          vi: Đó là thay đổi ngân lưu của một năm. Nó lặp lại suốt đời dự án.
          en: That is the change in one year's cash flow. It recurs for the project's whole life.
      - id: new-level
        label: {vi: nhập NPV mới thay vì mức thay đổi, en: "gave the new NPV, not the change"}
        formula: base_npv + profit_changes * (1 - tax_rate) * annuity_factor
        say:
          vi: Đó là NPV sau thay đổi. Câu này hỏi chênh lệch so với cơ sở.
          en: That is the NPV after the change. This step asks for the difference from base.
      - id: lost-revenue
        label: {vi: coi doanh thu mất là lợi nhuận mất, en: took lost sales as lost profit}
        formula: "-volume * HSTACK(volume_fall * price, price_fall * price, cost_rise * unit_cost) * (1 - tax_rate) * annuity_factor"
        say: {vi: Sản phẩm không bán thì cũng không phải sản xuất., en: Units that are not sold need not be made.}

  - id: key_risk
    kind: choice
    title: {vi: Biến quan trọng nhất, en: The key variable}
    ask:
      vi: Công ty chỉ đàm phán được một hợp đồng bảo vệ. Hợp đồng nào loại bỏ mức giảm NPV lớn nhất trong ba mức trên?
      en: The company can negotiate only one safeguard. Which removes the largest of those three falls in NPV?
    formula: CHOOSE(MATCH(MIN(npv_changes), npv_changes, 0), "volume", "price", "cost")
    hints:
      - vi: Nhìn vào tác động lên NPV, không nhìn vào tỷ lệ phần trăm của biến.
        en: Look at the effect on NPV, not at the variable's own percentage.
    options:
      - id: volume
        text: {vi: Khách hàng cam kết sản lượng mua, en: A customer's promise of volume}
        why:
          vi: Trong ba mức giảm bạn tính, có mức lớn hơn mức của sản lượng.
          en: One of your three falls is larger than volume's.
      - id: price
        text: {vi: Khách hàng cam kết giữ giá mua, en: A customer's promise on the price}
        why:
          vi: Trong ba mức giảm bạn tính, có mức lớn hơn mức của giá bán.
          en: One of your three falls is larger than the price's.
      - id: cost
        text: {vi: Nhà cung cấp cam kết giá đầu vào, en: A supplier's promise on costs}
        why:
          vi: Trong ba mức giảm bạn tính, có mức lớn hơn mức của chi phí biến đổi.
          en: One of your three falls is larger than variable cost's.
    explain:
      vi: Mức quan trọng của một biến tùy thuộc cả vào độ nhạy của NPV lẫn vào việc biến đó có thể sai bao xa.
      en: How much a variable matters depends both on how sensitive the NPV is to it and on how far it may be wrong.

  - id: break_even
    title: {vi: Sản lượng hòa vốn theo NPV, en: NPV break-even volume}
    ask:
      vi: Với các biến khác ở mức cơ sở, sản lượng hằng năm nào làm NPV bằng 0?
      en: With the other variables at base, what yearly volume makes the NPV zero?
    symbol: Q^*
    formula: volume - base_npv / ((price - unit_cost) * (1 - tax_rate) * annuity_factor)
    unit: units
    hints:
      - vi: Mỗi năm bán ít đi một sản phẩm thì NPV giảm bao nhiêu?
        en: How much NPV is lost by selling one unit fewer each year?
      - vi: Tìm số sản phẩm phải mất để xóa hết NPV cơ sở, rồi trừ khỏi sản lượng cơ sở.
        en: Find how many lost units would wipe out the base NPV, and take them off the base volume.
      - $$Q^* = Q - \dfrac{NPV_0}{(p - v)(1 - t)\,A}$$.
    mistakes:
      - id: accounting
        label: {vi: tính hòa vốn kế toán, en: gave the accounting break-even}
        formula: (fixed_costs + depreciation) / (price - unit_cost)
        say:
          vi: "Ở đó lợi nhuận bằng 0: vốn được thu hồi nhưng không sinh lợi gì, nên NPV âm."
          en: "There profit is zero: the capital comes back but earns nothing, so the NPV is negative."
      - id: cash-only
        label: {vi: chỉ bù định phí, en: covered only fixed costs}
        formula: fixed_costs / (price - unit_cost)
        say:
          vi: Mức đó chỉ đủ trả định phí, chưa thu hồi đồng vốn đầu tư nào.
          en: That only pays the fixed costs, and recovers none of the investment.
      - id: margin-of-safety
        label: {vi: nhập mức sản lượng có thể mất, en: gave the volume that can be lost}
        formula: base_npv / ((price - unit_cost) * (1 - tax_rate) * annuity_factor)
        say:
          vi: Đó là số sản phẩm có thể mất. Câu này hỏi số còn phải bán.
          en: That is how many units can be lost. This step asks how many must still be sold.
    explain:
      vi: >-
        Mức này cao hơn điểm hòa vốn kế toán, vì dự án không chỉ phải thu hồi vốn mà còn phải sinh lợi
        {cost_of_capital} trên số vốn đó.
      en: >-
        This is above the accounting break-even, because the project must not only return its capital but earn
        {cost_of_capital} on it.

  - id: bad_npv
    title: {vi: NPV kịch bản xấu, en: NPV in the bad scenario}
    section: {vi: Kịch bản và mô phỏng, en: Scenarios and simulation}
    ask:
      vi: Trong kịch bản xấu, cả ba thay đổi bất lợi xảy ra cùng lúc. NPV là bao nhiêu?
      en: In the bad scenario, all three adverse changes happen together. What is the NPV?
    symbol: NPV_b
    formula: ((bad_margin - fixed_costs - depreciation) * (1 - tax_rate) + depreciation) * annuity_factor - investment
    unit: usd
    hints:
      - vi: Các biến nhân với nhau, nên không thể chỉ cộng ba tác động riêng lẻ.
        en: The variables multiply, so their separate effects cannot just be added.
      - vi: Tính lại ngân lưu với sản lượng, giá bán và chi phí mới. Khoản lỗ, nếu có, làm giảm thuế của công ty.
        en: Rebuild the cash flow with the new volume, price and cost. Any loss lowers the company's tax.
      - vi: $$NPV_b = CF_b \times A - I_0$$, với $$CF_b$$ tính như $$CF$$ từ $$Q(1 - \delta_Q)$$, $$p(1 - \delta_p)$$ và $$v(1 + \delta_v)$$.
        en: $$NPV_b = CF_b \times A - I_0$$, with $$CF_b$$ worked like $$CF$$ from $$Q(1 - \delta_Q)$$, $$p(1 - \delta_p)$$ and $$v(1 + \delta_v)$$.
    mistakes:
      - id: added-effects
        label: {vi: cộng ba tác động riêng lẻ, en: added the three separate effects}
        formula: base_npv + SUM(npv_changes)
        say:
          vi: Như vậy là tính giá thấp và chi phí cao cho cả những sản phẩm không còn được bán.
          en: That charges the lower price and higher cost on units that are no longer sold.
      - id: worst-single
        label: {vi: chỉ đổi một biến, en: changed only one variable}
        formula: base_npv + MIN(npv_changes)
        say: {vi: Một kịch bản thay đổi nhiều biến cùng lúc., en: A scenario moves several variables at once.}

  - id: expected_npv
    title: {vi: NPV kỳ vọng, en: Expected NPV}
    ask:
      vi: >-
        Kịch bản xấu có xác suất {bad_chance}. Kịch bản tốt, với NPV {good_npv}, có xác suất {good_chance}. Còn lại là
        trường hợp cơ sở. NPV kỳ vọng là bao nhiêu?
      en: >-
        The bad scenario has a chance of {bad_chance}. The good one, with an NPV of {good_npv}, has {good_chance}.
        Otherwise the base case holds. What is the expected NPV?
    symbol: E(NPV)
    formula: bad_chance * bad_npv + (1 - bad_chance - good_chance) * base_npv + good_chance * good_npv
    unit: usd
    hints:
      - {vi: Ba kịch bản không có khả năng xảy ra như nhau., en: The three scenarios are not equally likely.}
      - vi: Nhân mỗi NPV với xác suất của nó. Ba xác suất cộng lại bằng 100%.
        en: Weight each NPV by its chance. The three chances add up to 100%.
      - $$E(NPV) = \pi_b\,NPV_b + (1 - \pi_b - \pi_g)\,NPV_0 + \pi_g\,NPV_g$$.
    mistakes:
      - id: simple-average
        label: {vi: lấy trung bình giản đơn, en: took a simple average}
        formula: (bad_npv + base_npv + good_npv) / 3
        say:
          vi: Trung bình giản đơn coi ba kịch bản có xác suất bằng nhau.
          en: A simple average treats the three as equally likely.
      - id: no-base
        label: {vi: bỏ sót trường hợp cơ sở, en: left out the base case}
        formula: bad_chance * bad_npv + good_chance * good_npv
        say: {vi: Các xác suất bạn dùng chưa cộng đủ 100%., en: The chances that you used do not add up to 100%.}

  - id: loss_chance
    title: {vi: Xác suất NPV âm, en: Chance of a negative NPV}
    intro:
      vi: >-
        Với dự án kho lạnh, một đồng nghiệp đã chạy mô phỏng Monte Carlo: mỗi lần rút ngẫu nhiên mọi biến rồi tính
        NPV. Số lần chạy rơi vào từng khoảng có trong phần dữ kiện.
      en: >-
        For the cold store, a colleague has run a Monte Carlo simulation: each run draws every variable at random and
        works out the NPV. The givens show how many runs fell in each band.
    ask:
      vi: Theo mô phỏng, xác suất kho lạnh có NPV âm là bao nhiêu?
      en: By the simulation, what is the chance that the cold store's NPV is negative?
    symbol: P_{\text{loss}}
    formula: (INDEX(runs, 1) + INDEX(runs, 2)) / SUM(runs)
    unit: percent
    hints:
      - {vi: "Những khoảng nào nằm dưới 0?", en: "Which bands lie below zero?"}
      - {vi: Chia số lần chạy có NPV âm cho tổng số lần chạy., en: Divide the runs with a negative NPV by all the runs.}
      - $$P_{\text{loss}} = (N_1 + N_2) / \sum N$$.
    mistakes:
      - id: one-band
        label: {vi: bỏ sót khoảng thấp nhất, en: left out the lowest band}
        formula: INDEX(runs, 2) / SUM(runs)
        say: {vi: Những lần lỗ nặng nhất cũng có NPV âm., en: The very worst runs have a negative NPV too.}
      - id: odds
        label: {vi: chia cho số lần NPV dương, en: divided by the positive runs}
        formula: SUM(TAKE(runs, 2)) / SUM(DROP(runs, 2))
        say: {vi: Mẫu số phải là tất cả các lần chạy., en: The denominator must be all the runs.}
      - id: gave-success
        label: {vi: tính xác suất NPV dương, en: gave the chance of a gain}
        formula: SUM(DROP(runs, 2)) / SUM(runs)
        say: {vi: Đó là xác suất dự án tạo ra giá trị., en: That is the chance that the project creates value.}

  - id: quarry_irrs
    title: {vi: Hai IRR, en: The two IRRs}
    section: {vi: Khi một tiêu chí đánh lừa, en: When one criterion misleads}
    intro:
      vi: >-
        Mỏ đá cần vốn ở năm 0, thu tiền ở năm 1, và phải chi lớn để phục hồi môi trường ở năm 2. Ngân lưu của nó đổi
        dấu hai lần.
      en: >-
        The quarry takes money in year 0, pays in year 1, and needs costly restoration in year 2. Its flows change
        sign twice.
    ask:
      vi: Tìm cả hai suất chiết khấu làm NPV của mỏ đá bằng 0.
      en: Find both discount rates at which the quarry's NPV is zero.
    symbol: IRR
    formula: HSTACK(lower_irr, higher_irr)
    unit: percent
    cells:
      - {vi: IRR thấp, en: Lower IRR}
      - {vi: IRR cao, en: Higher IRR}
    hints:
      - vi: Hàm IRR chỉ trả về một nghiệm, tùy giá trị dự đoán ban đầu.
        en: The IRR function returns only one root, which depends on its guess.
      - vi: Thử một dự đoán thấp và một dự đoán cao, hoặc đặt x = 1 + IRR rồi giải phương trình bậc hai.
        en: Try a low guess and a high one, or put x = 1 + IRR and solve the quadratic.
      - $$CF_0\,x^2 + CF_1\,x + CF_2 = 0$$; $$IRR = x - 1$$.
    mistakes:
      - id: gave-factors
        label: {vi: nhập 1 + IRR, en: gave 1 + IRR}
        formula: 1 + HSTACK(lower_irr, higher_irr)
        say:
          vi: Nghiệm của phương trình là 1 + IRR. Còn một bước nữa.
          en: The equation's roots are 1 + IRR. One step remains.
      - id: swapped
        label: {vi: đảo thứ tự hai nghiệm, en: swapped the two roots}
        formula: HSTACK(higher_irr, lower_irr)
        say: {vi: Hãy nhập suất thấp hơn trước., en: Give the lower rate first.}

  - id: quarry
    kind: choice
    title: {vi: Quyết định về mỏ đá, en: The quarry decision}
    ask:
      vi: Với chi phí vốn {cost_of_capital}, có nên khai thác mỏ đá không?
      en: At a cost of capital of {cost_of_capital}, should the quarry go ahead?
    formula: IF(AND(cost_of_capital > MIN(quarry_irrs), cost_of_capital < MAX(quarry_irrs)), "accept", "reject")
    hints:
      - vi: Khi có hai IRR, hãy tính thẳng NPV tại chi phí vốn.
        en: With two IRRs, work out the NPV at the cost of capital.
    options:
      - id: accept
        text: {vi: "Có, vì NPV tại chi phí vốn là dương", en: "Yes, as its NPV at that rate is positive"}
        why:
          vi: NPV của mỏ chỉ dương khi suất chiết khấu nằm giữa hai IRR.
          en: The quarry's NPV is positive only between its two IRRs.
      - id: reject
        text: {vi: "Không, vì NPV tại chi phí vốn là âm", en: "No, as its NPV at that rate is negative"}
        why:
          vi: NPV của mỏ chỉ âm khi suất chiết khấu nằm ngoài khoảng giữa hai IRR.
          en: The quarry's NPV is negative only outside its two IRRs.
      - id: higher-irr
        text: {vi: "Có, vì chỉ cần một IRR vượt chi phí vốn", en: "Yes, as one IRR above that rate is enough"}
        why:
          vi: Quy tắc IRR giả định NPV luôn giảm khi suất chiết khấu tăng. Ở đây không phải vậy.
          en: The IRR rule assumes that NPV always falls as the rate rises. Here it does not.
      - id: undecidable
        text: {vi: Không thể kết luận khi có hai IRR, en: Two IRRs leave no way to tell}
        why:
          vi: IRR không trả lời được, nhưng NPV vẫn chỉ có một giá trị.
          en: The IRR cannot tell, but there is still only one NPV.
    explain:
      vi: >-
        Ở suất chiết khấu thấp, chi phí phục hồi quá nặng. Ở suất cao, khoản thu năm 1 không đủ bù vốn. NPV chỉ dương
        giữa {lower_irr} và {higher_irr}.
      en: >-
        At low rates the restoration weighs too much. At high rates the inflow of year 1 cannot cover the outlay. The
        NPV is positive only between {lower_irr} and {higher_irr}.

  - id: pitfalls
    kind: sort
    title: {vi: Điểm yếu của từng tiêu chí, en: Each criterion's blind spot}
    ask:
      vi: Mỗi sai lầm sau đến từ việc chỉ dựa vào tiêu chí nào?
      en: Relying on which criterion alone leads to each of these errors?
    show: 5
    hints:
      - vi: "Mỗi tiêu chí bỏ qua một điều: quy mô, những năm về sau, thời điểm của tiền, hoặc sự bất định."
        en: "Each one ignores something: scale, the later years, the timing of cash, or uncertainty."
    groups:
      - id: irr
        text: {vi: IRR, en: IRR}
      - id: payback
        text: {vi: Thời gian hoàn vốn, en: Payback}
      - id: accounting
        text: {vi: Suất sinh lợi kế toán, en: Accounting return}
      - id: npv
        text: {vi: NPV cơ sở, en: Base-case NPV}
    items:
      - id: scale
        text:
          vi: Chọn dự án nhỏ có ngân lưu sinh lợi 40% thay vì dự án lớn tạo nhiều giá trị hơn
          en: A tiny project whose cash flows yield 40% beats a large one that adds more value
        group: irr
        why: {vi: Một tỷ suất tính từ ngân lưu không cho biết quy mô., en: A yield on cash flows says nothing of scale.}
      - id: borrowing
        text:
          vi: Một hợp đồng nhận tiền trước, trả sau trông càng tốt khi càng đắt
          en: A deal that takes cash now and repays later looks better the dearer it is
        group: irr
        why:
          vi: Với ngân lưu kiểu đi vay, suất làm NPV bằng 0 là chi phí, không phải lợi tức.
          en: For a borrowing, the rate that zeroes the NPV is a cost, not a return.
      - id: late-flows
        text:
          vi: Loại một vườn cây vì ba năm đầu chưa thu lại đủ vốn
          en: An orchard is refused because its first three years do not return the outlay
        group: payback
        why: {vi: Tiêu chí này không nhìn quá một mốc thời gian., en: This test looks no further than a cut-off date.}
      - id: late-cost
        text:
          vi: Khoản phục hồi môi trường ở năm cuối không hề được xét
          en: A clean-up bill in the last year never enters the test
        group: payback
        why:
          vi: Chỉ một tiêu chí ngừng đếm trước khi dự án kết thúc.
          en: Only one criterion stops counting before the project ends.
      - id: bookkeeping
        text:
          vi: Thứ hạng dự án đổi khi đổi cách ghi sổ, dù ngân lưu giữ nguyên
          en: Rankings change with the bookkeeping, though no cash flow does
        group: accounting
        why: {vi: Ba tiêu chí còn lại chỉ dùng ngân lưu., en: The other three use cash flows alone.}
      - id: timing
        text:
          vi: Lợi nhuận năm 1 và năm 10 được bình quân như nhau
          en: Profits in year 1 and year 10 are averaged alike
        group: accounting
        why: {vi: Hãy tìm tiêu chí dùng số bình quân của lợi nhuận., en: Look for the measure built on average profit.}
      - id: spread
        text:
          vi: Hai dự án cùng tạo thêm một triệu đô la được coi như nhau, dù một dự án có thể làm công ty phá sản
          en: Two projects that each add a million dollars look alike, though one could ruin the firm
        group: npv
        why:
          vi: Một con số giá trị duy nhất không cho thấy độ phân tán của kết quả.
          en: A single figure for value does not show the spread of outcomes.

charts:
  - id: sensitivity
    after: key_risk
    needs: [base_npv]
    title: {vi: NPV thay đổi bao nhiêu khi từng biến xấu đi, en: How far the NPV moves when each variable goes wrong}
    note:
      vi: Cột dài nhất chỉ ra dự báo đáng kiểm tra kỹ nhất.
      en: The longest bar shows which forecast most deserves checking.
    x:
      label: {vi: Biến, en: Variable}
      categories:
        - {vi: Sản lượng, en: Volume}
        - {vi: Giá bán, en: Price}
        - {vi: Chi phí biến đổi, en: Variable cost}
    y: {label: {vi: Thay đổi của NPV, en: Change in NPV}, unit: usd}
    series:
      - {label: {vi: Thay đổi của NPV, en: Change in NPV}, type: bar, y: npv_changes}
  - id: quarry_profile
    after: quarry
    needs: [quarry_irrs]
    title: {vi: NPV của mỏ đá theo suất chiết khấu, en: The quarry's NPV against the discount rate}
    note:
      vi: Đường NPV cắt trục hoành hai lần, và chỉ dương ở khoảng giữa.
      en: The curve crosses zero twice, and is positive only in between.
    x:
      label: {vi: Suất chiết khấu, en: Discount rate}
      unit: percent
      sweep: trial_rate
      from: 0
      to: 60%
      points: 31
    y: {label: NPV, unit: usd_thousand}
    series:
      - label: NPV
        type: line
        y: INDEX(quarry_flows, 1) + NPV(trial_rate, DROP(quarry_flows, 1))

lesson:
  vi: >-
    NPV {base_npv} chỉ là một điểm trong cả một dải kết quả. Phân tích độ nhạy cho biết **biến nào** quan trọng. Điểm
    hòa vốn, {break_even}, cho biết dự báo được phép sai **bao xa**. Kịch bản cho các biến xấu đi **cùng lúc**, và kéo
    NPV xuống {bad_npv}. Mô phỏng cho biết **khả năng** thua lỗ, nhưng chỉ đáng tin bằng các phân phối đưa vào. Không
    công cụ nào quyết định thay bạn, và khi các tiêu chí mâu thuẫn, hãy quay về NPV.
  en: >-
    An NPV of {base_npv} is one point in a range of outcomes. Sensitivity says **which** variable matters. The
    break-even, {break_even}, says **how far** the forecast may be wrong. A scenario lets things go wrong
    **together**, and takes the NPV to {bad_npv}. A simulation says **how likely** a loss is, but is only as good as
    the distributions put into it. None of them decides for you, and when criteria disagree, go back to the NPV.
