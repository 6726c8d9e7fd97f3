format: 1
title: {vi: "Dòng tiền tự do: FCFF và FCFE", en: "Free cash flows: FCFF and FCFE"}
topic: share-valuation
order: 20
minutes: 35
teaches:
  vi: >-
    Lập FCFF và FCFE từ EBIT, ghép mỗi dòng tiền với đúng suất chiết khấu, và tính giá trị cổ phiếu theo cả hai cách.
  en: Build FCFF and FCFE from EBIT, pair each with its discount rate, and value a share both ways.
source: {vi: Công ty và số liệu chỉ để minh họa., en: The company and its figures are illustrative.}

given:
  ebit:
    label: {vi: EBIT năm tới, en: EBIT next year}
    symbol: EBIT
    value: 500
    unit: vnd_billion
    vary: {from: 460, to: 600, step: 10}
  tax_rate:
    label: {vi: Thuế suất, en: Tax rate}
    symbol: t
    value: 20%
  depreciation:
    label: {vi: Khấu hao năm tới, en: Depreciation next year}
    symbol: Dep
    value: 120
    unit: vnd_billion
    vary: {from: 100, to: 140, step: 5}
  investment:
    label: {vi: Chi đầu tư tài sản cố định năm tới, en: Capital spending next year}
    symbol: Capex
    value: 200
    unit: vnd_billion
    vary: {from: 170, to: 230, step: 10}
  opening_capital:
    label: {vi: Vốn lưu động ròng hôm nay, en: Net working capital today}
    symbol: WC_0
    value: 300
    unit: vnd_billion
    vary: {from: 280, to: 310, step: 5}
  closing_capital:
    label: {vi: Vốn lưu động ròng cuối năm tới, en: Net working capital at the end of next year}
    symbol: WC_1
    value: 335
    unit: vnd_billion
    vary: {from: 325, to: 350, step: 5}
  debt:
    label: {vi: Nợ vay hôm nay, en: Debt today}
    symbol: D
    value: 800
    unit: vnd_billion
    vary: {from: 700, to: 950, step: 50}
  interest:
    label: {vi: Lãi vay năm tới, en: Interest next year}
    symbol: I
    formula: debt * 10%
    unit: vnd_billion
  borrowed:
    label: {vi: Vay mới năm tới, en: New borrowing next year}
    symbol: B
    value: 150
    unit: vnd_billion
    vary: {from: 135, to: 160, step: 5}
  repaid:
    label: {vi: Trả nợ gốc năm tới, en: Principal repaid next year}
    symbol: R
    value: 110
    unit: vnd_billion
    vary: {from: 100, to: 120, step: 5}
  cost_of_equity:
    label: {vi: Chi phí vốn chủ sở hữu, en: Cost of equity}
    symbol: r_E
    value: 15%
    vary: {from: 14%, to: 17%, step: 0.5%}
  wacc:
    label: {vi: Chi phí vốn bình quân (WACC), en: Weighted average cost of capital}
    symbol: WACC
    formula: cost_of_equity - 2%
    unit: percent
  growth:
    label: {vi: Tăng trưởng dài hạn của dòng tiền, en: Long-run growth of the cash flows}
    symbol: g
    value: 5%
    vary: {from: 4%, to: 6%, step: 0.5%}
  shares:
    label: {vi: Số cổ phiếu, en: Shares outstanding}
    symbol: N
    value: 100000000
    unit: shares
    vary: {from: 80000000, to: 120000000, step: 10000000}
  market_price:
    label: {vi: Thị giá, en: Market price}
    symbol: P_m
    value: 22000
    unit: vnd
    vary: {from: 18000, to: 36000, step: 500}

require:
  - ABS(market_price / fcff_share_value - 1) >= 3%
  - ABS(market_price / fcfe_share_value - 1) >= 3%
  - ABS(fcff_share_value / fcfe_share_value - 1) >= 1%

steps:
  - id: nopat
    title: {vi: EBIT sau thuế, en: EBIT after tax}
    section: {vi: Dòng tiền của doanh nghiệp, en: Cash flow to the firm}
    ask:
      vi: Lợi nhuận hoạt động sau thuế năm tới là bao nhiêu, tính như thể công ty không vay nợ?
      en: What is next year's operating profit after tax, as if the company had no debt?
    symbol: NOPAT
    formula: ebit * (1 - tax_rate)
    unit: vnd_billion
    hints:
      - {vi: "Một công ty không vay nợ nộp thuế trên con số nào?", en: "On what would a company with no debt pay tax?"}
      - vi: Đánh thuế toàn bộ EBIT. Lợi ích thuế của lãi vay đã nằm trong WACC.
        en: Tax the whole of EBIT. The tax saving on interest is already in the WACC.
      - $$NOPAT = EBIT \times (1 - t)$$
    mistakes:
      - id: deducted-interest
        label: {vi: trừ lãi vay, en: deducted interest}
        formula: (ebit - interest) * (1 - tax_rate)
        say:
          vi: Đó là lợi nhuận ròng. Ở đây ta chưa trả gì cho chủ nợ.
          en: That is net profit. At this point lenders have not been paid.
      - id: actual-tax
        label: {vi: dùng số thuế thực nộp, en: used the tax actually paid}
        formula: ebit - (ebit - interest) * tax_rate
        say:
          vi: Số thuế này đã được lãi vay làm giảm, và WACC sẽ tính lợi ích đó thêm lần nữa.
          en: That tax bill is already reduced by interest, and the WACC would count the saving again.

  - id: added_capital
    title: {vi: Đầu tư vào vốn lưu động, en: Investment in working capital}
    ask:
      vi: Năm tới công ty phải bỏ thêm bao nhiêu tiền vào vốn lưu động?
      en: How much more cash must go into working capital next year?
    symbol: \Delta WC
    formula: closing_capital - opening_capital
    unit: vnd_billion
    hints:
      - vi: Phần vốn lưu động đang có đã được bỏ ra từ trước.
        en: The working capital already there was paid for earlier.
      - {vi: Chỉ phần tăng trong năm mới tiêu tốn tiền., en: Only the rise during the year uses cash.}
      - $$\Delta WC = WC_1 - WC_0$$
    mistakes:
      - id: whole-balance
        label: {vi: lấy cả số dư, en: took the whole balance}
        formula: closing_capital
        say:
          vi: Đó là số dư cuối năm. Dòng tiền là mức thay đổi của số dư.
          en: That is the year-end balance. The cash flow is the change in it.

  - id: fcff
    title: {vi: FCFF, en: FCFF}
    ask:
      vi: Dòng tiền tự do của doanh nghiệp (FCFF) năm tới là bao nhiêu?
      en: What is next year's free cash flow to the firm (FCFF)?
    symbol: FCFF_1
    formula: nopat + depreciation - investment - added_capital
    unit: vnd_billion
    hints:
      - vi: Khoản nào làm giảm lợi nhuận mà không tốn tiền, và khoản nào tốn tiền mà không làm giảm lợi nhuận?
        en: What lowers profit without using cash, and what uses cash without lowering profit?
      - vi: Cộng lại khấu hao, rồi trừ đầu tư vào tài sản cố định và vốn lưu động.
        en: Add back depreciation, then take off investment in fixed assets and working capital.
      - $$FCFF = NOPAT + Dep - Capex - \Delta WC$$.
    mistakes:
      - id: no-add-back
        label: {vi: không cộng lại khấu hao, en: did not add back depreciation}
        formula: nopat - investment - added_capital
        say:
          vi: Khấu hao đã bị trừ trong EBIT, nhưng không có đồng nào rời công ty.
          en: Depreciation was deducted in EBIT, but no cash left the company.
      - id: added-working-capital
        label: {vi: cộng phần tăng vốn lưu động, en: added the rise in working capital}
        formula: nopat + depreciation - investment + added_capital
        say:
          vi: Thêm tồn kho và khoản phải thu là giam tiền lại, không phải tạo ra tiền.
          en: More stock and receivables tie cash up. They do not release it.
      - id: no-investment
        label: {vi: bỏ sót chi đầu tư, en: left out capital spending}
        formula: nopat + depreciation - added_capital
        say:
          vi: Tiền chỉ tự do sau khi công ty đã mua những tài sản nó cần.
          en: Cash is free only after the company has bought the assets it needs.
      - id: no-working-capital
        label: {vi: bỏ sót vốn lưu động, en: left out working capital}
        formula: nopat + depreciation - investment
        say: {vi: Vốn lưu động tăng thêm cũng là một khoản đầu tư., en: Added working capital is an investment too.}

  - id: fcfe
    title: {vi: FCFE, en: FCFE}
    section: {vi: Dòng tiền của cổ đông, en: Cash flow to equity}
    ask:
      vi: Dòng tiền tự do của vốn chủ sở hữu (FCFE) năm tới là bao nhiêu?
      en: What is next year's free cash flow to equity (FCFE)?
    symbol: FCFE_1
    formula: fcff - interest * (1 - tax_rate) + borrowed - repaid
    unit: vnd_billion
    hints:
      - vi: Những khoản tiền nào đi qua lại giữa công ty và chủ nợ?
        en: What cash passes between the company and its lenders?
      - vi: Từ FCFF, trừ lãi vay sau thuế, cộng tiền vay mới và trừ nợ gốc đã trả.
        en: From FCFF, take off interest after tax, add new borrowing and take off principal repaid.
      - $$FCFE = FCFF - I(1 - t) + B - R$$
    mistakes:
      - id: added-repayment
        label: {vi: cộng khoản trả nợ gốc, en: added the repayment}
        formula: fcff - interest * (1 - tax_rate) + borrowed + repaid
        say:
          vi: Trả nợ gốc là tiền đi ra, nên cổ đông còn lại ít hơn.
          en: Repaying principal is cash going out, so less is left for shareholders.
      - id: interest-before-tax
        label: {vi: trừ lãi vay trước thuế, en: deducted interest before tax}
        formula: fcff - interest + borrowed - repaid
        say:
          vi: Lãi vay làm giảm thuế, nên cổ đông chỉ chịu phần sau thuế.
          en: Interest lowers the tax bill, so shareholders bear only its after-tax cost.
      - id: no-net-borrowing
        label: {vi: bỏ sót vay và trả nợ, en: left out borrowing and repayment}
        formula: fcff - interest * (1 - tax_rate)
        say:
          vi: Nợ gốc vay thêm và trả đi cũng thay đổi số tiền còn lại cho cổ đông.
          en: Principal raised and repaid also changes what is left for shareholders.
      - id: no-interest
        label: {vi: bỏ sót lãi vay, en: left out interest}
        formula: fcff + borrowed - repaid
        say:
          vi: FCFF là dòng tiền trước lãi vay. Chủ nợ vẫn chưa được trả lãi.
          en: FCFF comes before interest. The lenders have yet to be paid it.
    explain:
      vi: >-
        Đi từ lợi nhuận ròng cũng ra cùng kết quả: cộng khấu hao, trừ hai khoản đầu tư, cộng vay mới, trừ nợ gốc đã
        trả.
      en: >-
        Starting from net profit gives the same figure: add depreciation, take off both investments, add new borrowing
        and take off repayments.

  - id: firm_value
    title: {vi: Giá trị doanh nghiệp, en: Firm value}
    section: {vi: Từ dòng tiền đến giá trị, en: From cash flow to value}
    ask:
      vi: Theo FCFF, toàn bộ doanh nghiệp hôm nay đáng giá bao nhiêu?
      en: From FCFF, what is the whole firm worth today?
    symbol: V
    formula: fcff / (wacc - growth)
    unit: vnd_billion
    hints:
      - vi: Dòng tiền bạn vừa tính là của năm nào, và thuộc về ai?
        en: Which year's cash flow did you work out, and whose is it?
      - vi: Đây là dòng tiền tăng đều mãi mãi, bắt đầu từ năm tới, của tất cả những người cấp vốn.
        en: It is a growing perpetuity that starts next year and belongs to all providers of capital.
      - $$V = \dfrac{FCFF_1}{WACC - g}$$
    mistakes:
      - id: used-cost-of-equity
        label: {vi: chiết khấu FCFF bằng chi phí vốn chủ sở hữu, en: discounted FCFF at the cost of equity}
        formula: fcff / (cost_of_equity - growth)
        say:
          vi: Một phần dòng tiền này thuộc về chủ nợ, những người đòi hỏi ít hơn cổ đông.
          en: Part of this flow belongs to lenders, who ask less than shareholders.
      - id: grew-again
        label: {vi: nhân thêm (1 + g), en: grew next year's flow again}
        formula: fcff * (1 + growth) / (wacc - growth)
        say:
          vi: Số liệu đã là của năm tới, không cần cho tăng thêm một năm.
          en: The figures are already next year's. They need no further year of growth.
      - id: no-growth
        label: {vi: bỏ quên tăng trưởng, en: left out growth}
        formula: fcff / wacc
        say:
          vi: Dòng tiền này tăng {growth} mỗi năm, không đứng yên.
          en: This flow grows {growth} a year. It is not level.

  - id: fcff_share_value
    title: {vi: Giá trị cổ phiếu theo FCFF, en: Value per share from FCFF}
    ask: {vi: "Theo cách này, một cổ phiếu đáng giá bao nhiêu?", en: "By this route, what is one share worth?"}
    symbol: P_F
    formula: (firm_value - debt) * 10^9 / shares
    unit: vnd
    hints:
      - vi: Cổ đông có sở hữu toàn bộ giá trị doanh nghiệp không?
        en: Do shareholders own all of the firm's value?
      - vi: Trừ nợ vay hôm nay, đổi tỷ đồng ra đồng, rồi chia cho số cổ phiếu.
        en: Take off today's debt, convert billions to dong, and divide by the shares.
      - $$P_F = (V - D) \times 10^9 / N$$
    mistakes:
      - id: kept-debt
        label: {vi: không trừ nợ, en: did not deduct debt}
        formula: firm_value * 10^9 / shares
        say: {vi: Giá trị doanh nghiệp gồm cả phần của chủ nợ., en: Firm value includes the lenders' claim.}
      - id: closing-debt
        label: {vi: trừ nợ cuối năm tới, en: deducted next year's debt}
        formula: (firm_value - debt - borrowed + repaid) * 10^9 / shares
        say:
          vi: Giá trị được tính ở hôm nay, nên nợ cũng phải là nợ hôm nay.
          en: The value is as of today, so the debt must be today's too.

  - id: fcfe_share_value
    title: {vi: Giá trị cổ phiếu theo FCFE, en: Value per share from FCFE}
    ask: {vi: "Theo FCFE, một cổ phiếu đáng giá bao nhiêu?", en: "From FCFE, what is one share worth?"}
    symbol: P_E
    formula: fcfe / (cost_of_equity - growth) * 10^9 / shares
    unit: vnd
    hints:
      - vi: Trong dòng tiền này, chủ nợ đã được thanh toán chưa?
        en: Have lenders already been served in this flow?
      - vi: Chiết khấu bằng suất sinh lợi cổ đông đòi hỏi. Kết quả đã là giá trị vốn chủ sở hữu.
        en: Discount at the return that shareholders require. The result is already the value of equity.
      - $$P_E = \dfrac{FCFE_1}{r_E - g} \times \dfrac{10^9}{N}$$.
    mistakes:
      - id: used-wacc
        label: {vi: chiết khấu FCFE bằng WACC, en: discounted FCFE at the WACC}
        formula: fcfe / (wacc - growth) * 10^9 / shares
        say:
          vi: Dòng tiền này chỉ thuộc về cổ đông và rủi ro hơn. WACC quá thấp cho nó.
          en: This flow is the shareholders' alone, and riskier. The WACC is too low for it.
      - id: debt-twice
        label: {vi: trừ nợ hai lần, en: deducted debt twice}
        formula: (fcfe / (cost_of_equity - growth) - debt) * 10^9 / shares
        say:
          vi: FCFE đã trừ lãi và nợ gốc. Trừ nợ lần nữa là trả chủ nợ hai lần.
          en: FCFE is already net of interest and principal. Deducting debt pays the lenders twice.
      - id: grew-equity-flow
        label: {vi: nhân FCFE thêm (1 + g), en: grew next year's FCFE again}
        formula: fcfe * (1 + growth) / (cost_of_equity - growth) * 10^9 / shares
        say: {vi: FCFE bạn tính đã là của năm tới., en: The FCFE that you found is already next year's.}

  - id: decision
    kind: choice
    title: {vi: So với thị giá, en: Against the market}
    ask:
      vi: Thị giá là {market_price}. Hai ước tính của bạn nói gì?
      en: The share trades at {market_price}. What do your two estimates say?
    formula: IF(market_price < MIN(fcff_share_value, fcfe_share_value), "cheap", IF(market_price > MAX(fcff_share_value, fcfe_share_value), "dear", "between"))
    hints:
      - {vi: Đặt thị giá cạnh từng ước tính., en: Set the price beside each estimate in turn.}
    options:
      - id: cheap
        text: {vi: Cả hai đều cho thấy cổ phiếu đang rẻ, en: Both say that the share is cheap}
        why:
          vi: Muốn vậy, thị giá phải thấp hơn cả ước tính thấp.
          en: For that, the price must be below even the lower estimate.
      - id: dear
        text: {vi: Cả hai đều cho thấy cổ phiếu đang đắt, en: Both say that the share is too dear}
        why:
          vi: Muốn vậy, thị giá phải cao hơn cả ước tính cao.
          en: For that, the price must be above even the higher estimate.
      - id: between
        text: {vi: "Một cách cho là rẻ, cách kia cho là đắt", en: "One says cheap, the other dear"}
        why:
          vi: Hai cách chỉ mâu thuẫn khi thị giá nằm giữa hai ước tính.
          en: They disagree only if the price lies between them.
    explain:
      vi: >-
        Hai ước tính là {fcff_share_value} và {fcfe_share_value}. Kết luận chỉ vững khi thị giá nằm ngoài khoảng giữa
        chúng.
      en: >-
        The estimates are {fcff_share_value} and {fcfe_share_value}. A verdict is firm only if the price lies outside
        that range.

  - id: pairing
    kind: sort
    title: {vi: Ghép dòng tiền với suất chiết khấu, en: Matching flows and rates}
    section: {vi: Nhìn lại hai cách tính, en: The two routes compared}
    ask: {vi: "Mỗi mô tả sau đúng với dòng tiền nào?", en: "Which cash flow does each statement describe?"}
    show: 6
    hints:
      - vi: Dòng tiền thuộc về ai thì chiết khấu bằng suất sinh lợi người đó đòi hỏi.
        en: Discount a cash flow at the return required by those it belongs to.
    groups:
      - id: firm
        text: {vi: Chỉ FCFF, en: FCFF only}
      - id: equity
        text: {vi: Chỉ FCFE, en: FCFE only}
      - id: both
        text: {vi: Cả hai, en: Both}
    items:
      - id: at-wacc
        text: {vi: Được chiết khấu bằng WACC, en: Is discounted at the WACC}
        group: firm
        why:
          vi: WACC bình quân yêu cầu của cả chủ nợ lẫn cổ đông.
          en: The WACC averages what lenders and shareholders require.
      - id: less-debt
        text:
          vi: Phải trừ nợ vay khỏi hiện giá của nó mới ra phần của cổ đông
          en: Debt must come off its present value to reach equity
        group: firm
        why:
          vi: Chỉ trừ nợ khi dòng tiền còn gồm cả phần của chủ nợ.
          en: Debt comes off only if the flow still includes the lenders' part.
      - id: unlevered
        text: {vi: Không đổi khi công ty vay thêm, en: Does not change when the company borrows more}
        group: firm
        why:
          vi: Hãy tìm dòng tiền được tính trước mọi giao dịch với chủ nợ.
          en: Look for the flow measured before any dealings with lenders.
      - id: at-equity-cost
        text: {vi: Được chiết khấu bằng chi phí vốn chủ sở hữu, en: Is discounted at the cost of equity}
        group: equity
        why: {vi: Suất này chỉ là yêu cầu của cổ đông., en: That rate is what shareholders alone require.}
      - id: repayment
        text: {vi: Giảm khi công ty trả nợ gốc, en: Falls when principal is repaid}
        group: equity
        why:
          vi: Trả nợ chuyển tiền giữa những người cấp vốn, không đổi tổng của họ.
          en: Repayment moves cash between providers of capital, and leaves their total alone.
      - id: dividends
        text: {vi: Là mức cổ tức công ty có khả năng trả, en: Is the dividend that the company could afford}
        group: equity
        why:
          vi: Cổ tức chỉ được chia sau khi đã thanh toán cho chủ nợ.
          en: Dividends come only after lenders have been served.
      - id: capex
        text:
          vi: Giảm khi chi đầu tư tăng, nếu vay nợ không đổi
          en: Falls when capital spending rises, borrowing unchanged
        group: both
        why:
          vi: Không dòng tiền nào là tự do trước khi đầu tư xong.
          en: No cash flow is free until investment is paid for.
      - id: add-back
        text: {vi: Có cộng lại khấu hao, en: Adds back depreciation}
        group: both
        why:
          vi: Khấu hao không phải là tiền chi ra, dù đứng ở góc nhìn của ai.
          en: Depreciation is not cash, from anyone's point of view.

  - id: gap
    kind: choice
    title: {vi: Vì sao hai cách lệch nhau, en: Why the two differ}
    ask:
      vi: Hai cách tính thường cho kết quả hơi khác nhau. Nguyên nhân là gì?
      en: The two routes often give somewhat different values. Why?
    show: 4
    hints:
      - {vi: "Mỗi cách đưa nợ vay vào mô hình ở chỗ nào?", en: "Where does debt enter each of the two models?"}
    options:
      - id: weights
        text:
          vi: Tỷ trọng nợ trong WACC không khớp với kế hoạch vay và trả nợ
          en: The WACC's debt weight does not match the plan for borrowing
        right: true
      - id: assumptions
        text: {vi: Hai cách giả định khác nhau về nợ, en: They assume different things about debt}
        right: true
      - id: depreciation
        text: {vi: Chỉ một trong hai dòng tiền cộng lại khấu hao, en: Only one of the two flows adds back depreciation}
        why:
          vi: Hai dòng tiền có chung phần hoạt động. Chúng chỉ khác nhau ở các khoản với chủ nợ.
          en: The flows share their operating part. They differ only in dealings with lenders.
      - id: tax
        text:
          vi: Cách FCFF bỏ qua hoàn toàn lợi ích thuế của lãi vay
          en: The FCFF route wholly ignores the tax saving on interest
        why:
          vi: Lợi ích đó có được tính, qua chi phí nợ sau thuế trong WACC.
          en: The saving is counted, through the after-tax cost of debt in the WACC.
      - id: different-shares
        text: {vi: Hai cách định giá hai loại cổ phiếu khác nhau, en: The two routes value different classes of share}
        why:
          vi: Cả hai cùng định giá cổ phiếu phổ thông, và sẽ trùng nhau nếu giả định nhất quán.
          en: Both value the same common share, and agree when their assumptions do.
      - id: always-lower
        text:
          vi: Suất chiết khấu cao hơn nên cách FCFE lúc nào cũng cho giá thấp hơn
          en: Its higher discount rate always makes the FCFE route the lower one
        why:
          vi: Suất cao hơn áp dụng cho một dòng tiền khác, và sau đó không phải trừ nợ. Không cách nào luôn thấp hơn.
          en: The higher rate applies to a different flow, and no debt comes off afterwards. Neither is always lower.
      - id: depends
        text: {vi: FCFE bỏ qua chi đầu tư, en: FCFE ignores capital spending}
        why: {vi: Cả hai dòng tiền đều đã trừ chi đầu tư., en: Both flows are net of capital spending.}
    explain:
      vi: >-
        Cách FCFF đưa nợ vào qua tỷ trọng trong WACC. Cách FCFE đưa nợ vào qua lãi vay và vay ròng. Nếu hai giả định
        mô tả cùng một cơ cấu vốn, hai kết quả bằng nhau.
      en: >-
        The FCFF route brings debt in through the weights of the WACC. The FCFE route brings it in through interest
        and net borrowing. If both describe the same capital structure, the results are equal.

charts:
  - id: values
    after: decision
    title: {vi: Hai ước tính và thị giá, en: Two estimates and the market price}
    note:
      vi: Thị giá càng xa cả hai ước tính, kết luận càng vững.
      en: The further the price lies from both estimates, the firmer the verdict.
    x:
      label: {vi: Cách tính, en: Basis}
      categories: [FCFF, FCFE, {vi: Thị giá, en: Market price}]
    y: {label: {vi: Một cổ phiếu, en: Per share}, unit: vnd}
    series:
      - label: {vi: Một cổ phiếu, en: Per share}
        type: bar
        y: [fcff_share_value, fcfe_share_value, market_price]

lesson:
  vi: >-
    FCFF ({fcff}) thuộc về mọi người cấp vốn: chiết khấu bằng WACC rồi trừ nợ. FCFE ({fcfe}) chỉ thuộc về cổ đông:
    chiết khấu bằng chi phí vốn chủ sở hữu và không trừ gì nữa. Nợ được tính **đúng một lần** trong mỗi cách. Hai kết
    quả, {fcff_share_value} và {fcfe_share_value}, sẽ trùng nhau nếu WACC và kế hoạch vay cùng mô tả một cơ cấu vốn.
  en: >-
    FCFF ({fcff}) belongs to all providers of capital: discount it at the WACC, then take off debt. FCFE ({fcfe})
    belongs to shareholders alone: discount it at the cost of equity, and take off nothing. Each route counts debt
    **exactly once**. The two results, {fcff_share_value} and {fcfe_share_value}, would meet if the WACC and the
    borrowing plan described the same capital structure.
