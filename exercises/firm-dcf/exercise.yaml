format: 1
title: {vi: Định giá doanh nghiệp bằng chiết khấu dòng tiền, en: Valuing a firm by discounted cash flow}
topic: share-valuation
order: 30
minutes: 35
teaches:
  vi: "Đi trọn một bài định giá DCF: CAPM, WACC, giá trị cuối kỳ, giá trị doanh nghiệp và giá trị một cổ phiếu."
  en: "A whole DCF valuation: CAPM, WACC, terminal value, firm value and the value of a share."
source:
  vi: >-
    Số liệu gốc theo một bài giảng đại học Việt Nam về phân tích và định giá cổ phiếu. Bối cảnh, giá chào bán và các
    biến thể chỉ để minh họa.
  en: >-
    The published figures follow a Vietnamese university lecture on share analysis and valuation. The setting, the
    asking price and the variants are illustrative.

given:
  beta:
    label: {vi: Hệ số beta của cổ phiếu, en: Equity beta}
    symbol: \beta
    value: 1.2
    unit: number
    vary: {from: 1.1, to: 1.5, step: 0.05}
  risk_free:
    label: {vi: Lãi suất phi rủi ro, en: Risk-free rate}
    symbol: r_f
    value: 4%
    vary: {from: 3%, to: 5%, step: 0.5%}
  market_return:
    label: {vi: Suất sinh lợi kỳ vọng của thị trường, en: Expected market return}
    symbol: r_m
    value: 14%
    vary: {from: 12%, to: 15%, step: 0.5%}
  debt_weight:
    label: {vi: "Tỷ trọng nợ trong tổng vốn, theo giá trị thị trường", en: "Debt's share of capital, at market value"}
    symbol: w_D
    value: 30%
    vary: {from: 20%, to: 40%, step: 5%}
  debt_rate:
    label: {vi: Lãi suất vay trước thuế, en: "Interest rate on debt, before tax"}
    symbol: r_D
    value: 8.5%
    vary: {from: 7.5%, to: 10%, step: 0.5%}
  tax_rate:
    label: {vi: Thuế suất, en: Tax rate}
    symbol: t
    value: 28%
  flows:
    label: {vi: Dòng tiền tự do của doanh nghiệp, en: Free cash flow to the firm}
    symbol: FCFF
    value: [300, 400, 500]
    unit: vnd_million
    vary:
      each:
        - {from: 240, to: 340, step: 10}
        - {from: 360, to: 440, step: 10}
        - {from: 460, to: 600, step: 10}
    cells:
      - {vi: Năm 1, en: Year 1}
      - {vi: Năm 2, en: Year 2}
      - {vi: Năm 3, en: Year 3}
  long_growth:
    label: {vi: Tăng trưởng sau năm 3, en: Growth after year 3}
    symbol: g
    value: 10%
    vary: {from: 6%, to: 10%, step: 0.5%}
  shares:
    label: {vi: Số cổ phiếu, en: Shares outstanding}
    symbol: N
    value: 1000
    unit: shares
    vary: {from: 800, to: 1200, step: 100}
  asking_price:
    label: {vi: Giá chào bán một cổ phiếu, en: Asking price of a share}
    symbol: P_a
    value: 8
    unit: vnd_million
    vary: {from: 3.5, to: 9, step: 0.5}

working:
  last_flow:
    label: {vi: Dòng tiền năm 3, en: Year 3's cash flow}
    symbol: FCFF_3
    formula: INDEX(flows, 3)
    unit: vnd_million

require:
  - wacc - long_growth >= 3%
  - ABS(share_value / asking_price - 1) >= 5%

steps:
  - id: cost_of_equity
    title: {vi: Chi phí vốn chủ sở hữu, en: Cost of equity}
    section: {vi: Suất chiết khấu, en: The discount rate}
    ask: {vi: "Theo CAPM, chi phí vốn chủ sở hữu là bao nhiêu?", en: "By the CAPM, what is the cost of equity?"}
    symbol: r_E
    formula: risk_free + beta * (market_return - risk_free)
    unit: percent
    hints:
      - vi: Cổ đông đòi lãi suất phi rủi ro cộng một phần bù cho rủi ro.
        en: Shareholders ask for the risk-free rate plus a reward for risk.
      - vi: Beta nhân với phần bù thị trường, tức phần thị trường sinh lợi vượt lãi suất phi rủi ro.
        en: Beta scales the market premium, which is the market's return above the risk-free rate.
      - $$r_E = r_f + \beta\,(r_m - r_f)$$
    mistakes:
      - id: return-for-premium
        label: {vi: dùng suất sinh lợi thị trường làm phần bù, en: used the market return as the premium}
        formula: risk_free + beta * market_return
        say:
          vi: "{market_return} là toàn bộ suất sinh lợi của thị trường. Phần bù chỉ là phần vượt lãi suất phi rủi ro."
          en: "{market_return} is the market's whole return. The premium is only the part above the risk-free rate."
      - id: premium-only
        label: {vi: quên cộng lãi suất phi rủi ro, en: left out the risk-free rate}
        formula: beta * (market_return - risk_free)
        say:
          vi: Đó mới là phần bù rủi ro. Cổ đông còn đòi được trả cho thời gian chờ đợi.
          en: That is the reward for risk alone. Shareholders also want paying for time.

  - id: wacc
    title: {vi: WACC, en: WACC}
    ask:
      vi: Chi phí vốn bình quân gia quyền (WACC) sau thuế là bao nhiêu? Hãy giữ số chưa làm tròn cho các bước sau.
      en: What is the weighted average cost of capital (WACC), after tax? Keep the unrounded figure for later steps.
    symbol: WACC
    formula: (1 - debt_weight) * cost_of_equity + debt_weight * debt_rate * (1 - tax_rate)
    unit: percent
    hints:
      - vi: Công ty dùng hai nguồn vốn, và chỉ một nguồn giúp giảm thuế.
        en: The firm has two sources of capital, and only one of them saves tax.
      - vi: Tính chi phí nợ sau thuế, rồi bình quân với chi phí vốn chủ sở hữu theo tỷ trọng.
        en: Find the cost of debt after tax, then weight it with the cost of equity.
      - $$WACC = (1 - w_D)\,r_E + w_D\,r_D\,(1 - t)$$.
    mistakes:
      - id: tax-shield-twice
        label: {vi: tính lá chắn thuế hai lần, en: took the tax shield twice}
        formula: (1 - debt_weight) * cost_of_equity + debt_weight * debt_rate * (1 - tax_rate)^2
        say:
          vi: Bạn đã nhân (1 − t) với một chi phí nợ vốn đã là sau thuế. Lãi vay chỉ được trừ thuế một lần.
          en: You applied (1 − t) to a cost of debt that was already after tax. Interest is deducted only once.
      - id: no-tax-shield
        label: {vi: bỏ quên lá chắn thuế, en: left out the tax shield}
        formula: (1 - debt_weight) * cost_of_equity + debt_weight * debt_rate
        say:
          vi: Lãi vay được trừ khi tính thuế, nên nợ thực ra rẻ hơn {debt_rate}.
          en: Interest is deductible, so debt really costs less than {debt_rate}.
      - id: swapped-weights
        label: {vi: đảo tỷ trọng, en: swapped the weights}
        formula: debt_weight * cost_of_equity + (1 - debt_weight) * debt_rate * (1 - tax_rate)
        say:
          vi: "{debt_weight} là tỷ trọng của nợ, không phải của vốn chủ sở hữu."
          en: "{debt_weight} is the weight of debt, not of equity."
      - id: taxed-equity
        label: {vi: trừ thuế cho cả vốn chủ sở hữu, en: gave equity a tax shield}
        formula: ((1 - debt_weight) * cost_of_equity + debt_weight * debt_rate) * (1 - tax_rate)
        say:
          vi: Cổ tức không được trừ thuế. Hệ số (1 − t) chỉ đi với nợ.
          en: Dividends are not deductible. The (1 − t) goes with debt alone.

  - id: pv_flows
    title: {vi: Hiện giá ba năm đầu, en: Present value of years 1 to 3}
    section: {vi: Giá trị doanh nghiệp, en: The value of the firm}
    ask:
      vi: Tổng hiện giá của ba dòng tiền được dự báo là bao nhiêu?
      en: What is the total present value of the three forecast cash flows?
    symbol: PV_F
    formula: NPV(wacc, flows)
    unit: vnd_million
    hints:
      - vi: Các dòng tiền này thuộc về cả chủ nợ lẫn cổ đông.
        en: These flows belong to lenders and shareholders together.
      - vi: Chiết khấu từng dòng tiền bằng WACC. Dòng đầu tiên cách hôm nay một năm.
        en: Discount each at the WACC. The first is one year away.
      - $$PV_F = \sum_{n=1}^{3} \dfrac{FCFF_n}{(1 + WACC)^n}$$.
    mistakes:
      - id: at-cost-of-equity
        label: {vi: chiết khấu bằng chi phí vốn chủ sở hữu, en: discounted at the cost of equity}
        formula: NPV(cost_of_equity, flows)
        say:
          vi: FCFF dành cho mọi người cấp vốn, nên cần suất chiết khấu bình quân của họ.
          en: FCFF is for all providers of capital, so it needs their average rate.
      - id: year-too-little
        label: {vi: chiết khấu thiếu một năm, en: discounted a year too little}
        formula: NPV(wacc, flows) * (1 + wacc)
        say:
          vi: Dòng tiền đầu tiên đến vào cuối năm 1, không phải hôm nay.
          en: The first flow comes at the end of year 1, not today.
      - id: not-discounted
        label: {vi: không chiết khấu, en: did not discount}
        formula: SUM(flows)
        say: {vi: Phải quy từng dòng tiền về hôm nay rồi mới cộng., en: Bring each flow back to today before you add.}

  - id: terminal_value
    title: {vi: Giá trị cuối kỳ, en: Terminal value}
    ask:
      vi: Tại cuối năm 3, toàn bộ dòng tiền từ năm 4 trở đi đáng giá bao nhiêu?
      en: At the end of year 3, what are all the cash flows from year 4 onwards worth?
    symbol: TV_3
    formula: last_flow * (1 + long_growth) / (wacc - long_growth)
    unit: vnd_million
    hints:
      - vi: Đứng ở cuối năm 3, dòng tiền kế tiếp là của năm nào?
        en: Standing at the end of year 3, which cash flow comes next?
      - vi: Dùng công thức dòng tiền tăng đều mãi mãi, với dòng tiền năm 4 ở tử số.
        en: Use the growing perpetuity, with year 4's flow on top.
      - $$TV_3 = \dfrac{FCFF_3\,(1 + g)}{WACC - g}$$.
    mistakes:
      - id: used-year-three
        label: {vi: dùng dòng tiền năm 3, en: used year 3's flow}
        formula: last_flow / (wacc - long_growth)
        say:
          vi: Dòng tiền năm 3 đã được tính riêng. Chuỗi này bắt đầu từ năm 4.
          en: Year 3's flow is counted on its own. This stream starts in year 4.
      - id: equity-rate
        label: {vi: dùng chi phí vốn chủ sở hữu, en: used the cost of equity}
        formula: last_flow * (1 + long_growth) / (cost_of_equity - long_growth)
        say:
          vi: Sau năm 3, đây vẫn là dòng tiền của cả doanh nghiệp.
          en: After year 3 these are still the whole firm's cash flows.
      - id: already-discounted
        label: {vi: đã quy về hôm nay, en: gave today's value}
        formula: last_flow * (1 + long_growth) / (wacc - long_growth) / (1 + wacc)^3
        say:
          vi: Đó là giá trị hôm nay. Câu này hỏi giá trị tại cuối năm 3.
          en: That is its value today. This step asks for the value at the end of year 3.
      - id: level-perpetuity
        label: {vi: không trừ g ở mẫu số, en: left growth out of the denominator}
        formula: last_flow * (1 + long_growth) / wacc
        say:
          vi: Dòng tiền tiếp tục tăng sau năm 4, và điều đó thể hiện ở mẫu số.
          en: The flows keep growing after year 4, and the denominator must show it.

  - id: firm_value
    title: {vi: Giá trị doanh nghiệp, en: Firm value}
    ask: {vi: "Hôm nay toàn bộ doanh nghiệp đáng giá bao nhiêu?", en: "What is the whole firm worth today?"}
    symbol: V
    formula: pv_flows + terminal_value / (1 + wacc)^3
    unit: vnd_million
    hints:
      - {vi: "Giá trị cuối kỳ đang đứng ở thời điểm nào?", en: "At what date does the terminal value stand?"}
      - vi: Quy giá trị cuối kỳ về hôm nay, rồi cộng với hiện giá ba năm đầu.
        en: Bring the terminal value back to today, and add the present value of the first three years.
      - $$V = PV_F + \dfrac{TV_3}{(1 + WACC)^3}$$
    mistakes:
      - id: terminal-four-years
        label: {vi: chiết khấu giá trị cuối kỳ bốn năm, en: discounted the terminal value four years}
        formula: pv_flows + terminal_value / (1 + wacc)^4
        say:
          vi: Giá trị cuối kỳ dùng dòng tiền năm 4, nhưng nó là giá trị tại năm 3.
          en: The terminal value uses year 4's flow, but it is a year-3 value.
      - id: terminal-undiscounted
        label: {vi: không chiết khấu giá trị cuối kỳ, en: did not discount the terminal value}
        formula: pv_flows + terminal_value
        say: {vi: Giá trị cuối kỳ còn cách hôm nay ba năm., en: The terminal value is still three years away.}
      - id: terminal-only
        label: {vi: bỏ sót ba năm đầu, en: left out the first three years}
        formula: terminal_value / (1 + wacc)^3
        say:
          vi: Người mua cũng nhận dòng tiền của ba năm đầu.
          en: The buyer also gets the cash flows of the first three years.

  - id: equity_value
    title: {vi: Giá trị vốn chủ sở hữu, en: Equity value}
    section: {vi: Phần của cổ đông, en: The shareholders' part}
    ask: {vi: "Vốn chủ sở hữu đáng giá bao nhiêu?", en: "What is the equity worth?"}
    symbol: E
    formula: firm_value * (1 - debt_weight)
    unit: vnd_million
    hints:
      - {vi: "Ai khác có quyền đối với giá trị doanh nghiệp?", en: "Who else has a claim on the firm's value?"}
      - vi: Nợ chiếm {debt_weight} giá trị doanh nghiệp, đúng như tỷ trọng trong WACC.
        en: Debt is {debt_weight} of firm value, just as in the WACC's weights.
      - $$E = V \times (1 - w_D)$$
    mistakes:
      - id: gave-debt
        label: {vi: tính phần của chủ nợ, en: gave the lenders' part}
        formula: firm_value * debt_weight
        say:
          vi: Đó là giá trị của nợ. Cổ đông sở hữu phần còn lại.
          en: That is the value of the debt. Shareholders own the rest.
      - id: debt-to-equity
        label: {vi: hiểu tỷ trọng nợ là nợ trên vốn chủ sở hữu, en: read the weight as debt to equity}
        formula: firm_value / (1 + debt_weight)
        say:
          vi: "{debt_weight} là nợ trên tổng vốn, không phải nợ trên vốn chủ sở hữu."
          en: "{debt_weight} is debt over total capital, not debt over equity."

  - id: share_value
    title: {vi: Giá trị một cổ phiếu, en: Value of a share}
    ask: {vi: "Một cổ phiếu đáng giá bao nhiêu?", en: "What is one share worth?"}
    symbol: P_0
    formula: equity_value / shares
    unit: vnd_million
    hints:
      - {vi: "Mỗi cổ phiếu là một phần bằng nhau của cái gì?", en: "Each share is an equal slice of what?"}
      - vi: Chia phần của cổ đông cho số cổ phiếu, và giữ đơn vị triệu đồng.
        en: Divide the shareholders' part by the shares, and stay in millions of dong.
      - $$P_0 = E / N$$
    mistakes:
      - id: firm-per-share
        label: {vi: chia giá trị doanh nghiệp cho số cổ phiếu, en: divided firm value by the shares}
        formula: firm_value / shares
        say:
          vi: Như vậy là trao cho cổ đông cả phần của chủ nợ.
          en: That hands the lenders' part to the shareholders.

  - id: decision
    kind: choice
    title: {vi: Khuyến nghị, en: Recommendation}
    ask:
      vi: Người bán đòi {asking_price} một cổ phiếu. Theo mô hình, bạn khuyến nghị gì?
      en: The seller asks {asking_price} a share. On your model, what do you recommend?
    formula: IF(share_value > asking_price, "accept", "bargain")
    hints:
      - {vi: So giá chào bán với giá trị một cổ phiếu., en: Compare the asking price with the value of a share.}
    options:
      - id: accept
        text: {vi: "Chấp nhận: giá chào thấp hơn giá trị", en: "Accept: the price is below the value"}
        why:
          vi: Hãy so lại, với cả hai con số cùng tính bằng triệu đồng một cổ phiếu.
          en: Compare again, with both figures in millions of dong a share.
      - id: bargain
        text: {vi: "Trả giá xuống: giá chào vượt giá trị", en: "Bargain: the price is above the value"}
        why:
          vi: Hãy so lại, với cả hai con số cùng tính bằng triệu đồng một cổ phiếu.
          en: Compare again, with both figures in millions of dong a share.
    explain:
      vi: >-
        Mô hình cho {share_value} một cổ phiếu. Đó là mức cao nhất bên mua có thể trả mà vẫn đạt suất sinh lợi yêu
        cầu.
      en: >-
        The model gives {share_value} a share. That is the most that the buyer can pay and still earn the required
        return.

  - id: terminal_share
    title: {vi: Tỷ trọng giá trị cuối kỳ, en: Weight of the terminal value}
    section: {vi: "Con số này chắc đến đâu?", en: "How firm is the figure?"}
    ask:
      vi: Bao nhiêu phần trăm giá trị doanh nghiệp hôm nay đến từ các dòng tiền sau năm 3?
      en: What percentage of today's firm value comes from cash flows after year 3?
    symbol: w_{TV}
    formula: 1 - pv_flows / firm_value
    unit: percent
    hints:
      - {vi: Giá trị doanh nghiệp gồm hai phần., en: Firm value has two parts.}
      - vi: So hiện giá của giá trị cuối kỳ với giá trị doanh nghiệp.
        en: Set the present value of the terminal value against firm value.
      - $$w_{TV} = 1 - PV_F / V$$
    mistakes:
      - id: mixed-dates
        label: {vi: so hai giá trị khác thời điểm, en: compared values of different dates}
        formula: terminal_value / firm_value
        say:
          vi: Tử số là giá trị tại năm 3, còn mẫu số là giá trị hôm nay.
          en: Your numerator is a year-3 value, and your denominator is today's.
      - id: first-years
        label: {vi: tính tỷ trọng ba năm đầu, en: gave the first three years' part}
        formula: pv_flows / firm_value
        say: {vi: Đó là phần của ba năm được dự báo chi tiết., en: That is the part from the three forecast years.}

  - id: raises
    kind: choices
    title: {vi: Điều gì làm tăng giá trị, en: What raises the value}
    ask:
      vi: Khi các dữ kiện khác giữ nguyên, những thay đổi nào làm giá trị doanh nghiệp tăng?
      en: With the other givens unchanged, which changes raise the firm's value?
    show: 5
    hints:
      - vi: "Lần theo từng thay đổi: nó tác động vào dòng tiền hay vào suất chiết khấu?"
        en: "Trace each change: does it reach the cash flows or the discount rate?"
    options:
      - id: lower-beta
        text: {vi: Hệ số beta của cổ phiếu thấp hơn, en: A lower beta for the shares}
        right: true
        why: {vi: Rủi ro thấp hơn kéo WACC xuống., en: Less risk brings the WACC down.}
      - id: faster
        text: {vi: Tăng trưởng dài hạn cao hơn, en: Faster long-run growth}
        right: true
        why:
          vi: g cao hơn vừa tăng tử số vừa thu hẹp mẫu số của giá trị cuối kỳ.
          en: A higher g lifts the top of the terminal value and narrows the bottom.
      - id: cheaper-debt
        text: {vi: Ngân hàng cho vay với lãi suất thấp hơn, en: A lower rate of interest on the firm's debt}
        right: true
        why: {vi: Chi phí nợ là một thành phần của WACC., en: The cost of debt is part of the WACC.}
      - id: higher-market
        text: {vi: Thị trường đòi suất sinh lợi cao hơn, en: A higher expected market return}
        why:
          vi: Phần bù lớn hơn làm suất chiết khấu tăng, nên hiện giá giảm.
          en: A larger premium raises the discount rate, so present values fall.
      - id: split
        text: {vi: Chia tách mỗi cổ phiếu hiện có làm hai, en: Splitting each share in two}
        why: {vi: Cắt bánh thành nhiều miếng không làm bánh to hơn., en: More slices do not make a larger cake.}
      - id: asking
        text: {vi: Người bán nâng giá chào bán lên, en: A higher asking price from the seller}
        why: {vi: Giá chào bán không nằm trong phép tính giá trị., en: The asking price plays no part in the valuation.}
      - id: later
        text: {vi: Mọi dòng tiền đều đến muộn một năm, en: Flows a year later}
        why: {vi: Tiền đến muộn hơn bị chiết khấu nhiều hơn., en: Later money is discounted more.}

charts:
  - id: growth
    after: terminal_share
    needs: [decision]
    title: {vi: Giá trị một cổ phiếu theo tăng trưởng dài hạn, en: The value of a share against long-run growth}
    note:
      vi: Hãy xem chỉ một điểm phần trăm tăng trưởng làm giá trị thay đổi bao nhiêu.
      en: See how far a single point of growth moves the value.
    x:
      label: {vi: Tăng trưởng sau năm 3, en: Growth after year 3}
      unit: percent
      sweep: long_growth
      from: long_growth - 4%
      to: long_growth + 1.5%
      points: 12
    y: {label: {vi: Một cổ phiếu, en: Per share}, unit: vnd_million}
    series:
      - {label: {vi: Giá trị theo DCF, en: DCF value}, type: line, y: share_value}
      - {label: {vi: Giá chào bán, en: Asking price}, type: line, y: asking_price}

lesson:
  vi: >-
    Mô hình cho {share_value} một cổ phiếu, nhưng {terminal_share} giá trị nằm sau năm 3, ở quãng thời gian không ai
    dự báo chi tiết. Nó dựa vào khoảng cách giữa WACC {wacc} và mức tăng trưởng {long_growth} kéo dài mãi mãi, nên một
    sai sót nhỏ ở suất chiết khấu, như tính lá chắn thuế hai lần, bị khuếch đại rất mạnh. Hãy báo cáo một khoảng giá
    trị, và tự hỏi liệu công ty có thể mãi mãi tăng nhanh như vậy so với nền kinh tế không.
  en: >-
    The model gives {share_value} a share, but {terminal_share} of the value lies beyond year 3, where nobody made a
    detailed forecast. It hangs on the gap between a WACC of {wacc} and growth of {long_growth} for ever, so a small
    slip in the rate, such as taking the tax shield twice, is greatly magnified. Report a range, and ask whether the
    firm can really keep that pace against the economy for ever.
