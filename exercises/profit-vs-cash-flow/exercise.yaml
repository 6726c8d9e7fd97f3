format: 1
title: {vi: Lợi nhuận và ngân lưu, en: Profit and cash flow}
topic: capital-budgeting
order: 10
minutes: 20
teaches:
  vi: >-
    Đi từ lợi nhuận đến ngân lưu bằng phương pháp trực tiếp và gián tiếp, và thấy khấu hao tác động qua lá chắn thuế.
  en: >-
    Get from profit to cash flow by the direct and the indirect method, and see depreciation work through its tax
    shield.
source:
  vi: >-
    Số liệu gốc theo bài giảng của Nguyễn Minh Kiều, Chương trình Giảng dạy Kinh tế Fulbright, 2004–2005. Bối cảnh,
    các số liệu thêm và các biến thể chỉ để minh họa.
  en: >-
    The published figures follow Nguyễn Minh Kiều's lecture at the Fulbright Economics Teaching Program, 2004–2005.
    The setting, the added figures and the variants are illustrative.

given:
  sales:
    label: {vi: Doanh thu, en: Sales}
    symbol: S
    value: 100000
    unit: usd
    vary: {from: 90000, to: 150000, step: 5000}
  cash_costs:
    label: {vi: "Chi phí bằng tiền, chưa gồm thuế", en: "Cash costs, before tax"}
    symbol: C
    value: 50000
    unit: usd
    vary: {from: 40000, to: 64000, step: 2000}
  depreciation:
    label: {vi: Khấu hao, en: Depreciation}
    symbol: Dep
    value: 10000
    unit: usd
    vary: {from: 8000, to: 16000, step: 1000}
  tax_rate:
    label: {vi: Thuế suất, en: Tax rate}
    symbol: t
    value: 40%
    vary: {from: 20%, to: 40%, step: 5%}
  new_depreciation:
    label: {vi: Khấu hao theo cách tính khác, en: Depreciation under the other schedule}
    symbol: Dep'
    value: 16000
    unit: usd
    vary: {from: 4500, to: 19500, step: 1000}
  unpaid_sales:
    label: {vi: "Khoản phải thu tăng thêm, nếu bán chịu", en: "Rise in receivables, if credit is given"}
    symbol: \Delta AR
    value: 7000
    unit: usd
    vary: {from: 3500, to: 9500, step: 1000}

require:
  - ABS(new_depreciation - depreciation) >= 2000

steps:
  - id: operating_profit
    title: {vi: Lợi nhuận trước thuế, en: Operating profit}
    section: {vi: Kế toán nhìn thấy gì, en: What the accountant sees}
    ask:
      vi: Lợi nhuận hoạt động trước thuế của xưởng là bao nhiêu?
      en: What is the workshop's operating profit, before tax?
    symbol: EBIT
    formula: sales - cash_costs - depreciation
    unit: usd
    hints:
      - vi: Kế toán ghi nhận cả những chi phí không phải trả bằng tiền trong năm.
        en: Accountants also count costs that are not paid in cash that year.
      - vi: Trừ khỏi doanh thu cả chi phí bằng tiền lẫn khấu hao.
        en: Take both cash costs and depreciation off sales.
      - $$EBIT = S - C - Dep$$
    mistakes:
      - id: no-depreciation
        label: {vi: không trừ khấu hao, en: left out depreciation}
        formula: sales - cash_costs
        say:
          vi: Khấu hao không phải tiền chi ra, nhưng vẫn là chi phí khi tính lợi nhuận.
          en: Depreciation is not cash, but it is still an expense in working out profit.
      - id: added-depreciation
        label: {vi: cộng khấu hao vào lợi nhuận, en: added depreciation to profit}
        formula: sales - cash_costs + depreciation
        say:
          vi: Trong báo cáo kết quả kinh doanh, khấu hao là một khoản trừ.
          en: In the income statement, depreciation is a deduction.

  - id: tax
    title: {vi: Thuế, en: Tax}
    ask: {vi: "Xưởng phải nộp bao nhiêu thuế thu nhập?", en: "How much income tax does it pay?"}
    symbol: T
    formula: operating_profit * tax_rate
    unit: usd
    hints:
      - {vi: "Thuế thu nhập đánh trên con số nào?", en: "On what figure is income tax charged?"}
      - vi: Thu nhập chịu thuế là lợi nhuận sau mọi chi phí được trừ, kể cả khấu hao.
        en: Taxable income is profit after every deductible cost, depreciation included.
      - $$T = EBIT \times t$$
    mistakes:
      - id: taxed-cash-margin
        label: {vi: tính thuế trước khi trừ khấu hao, en: taxed profit before depreciation}
        formula: (sales - cash_costs) * tax_rate
        say: {vi: Cơ quan thuế cho phép trừ khấu hao., en: The tax office allows depreciation as a deduction.}
      - id: taxed-sales
        label: {vi: tính thuế trên doanh thu, en: taxed sales}
        formula: sales * tax_rate
        say:
          vi: Thuế thu nhập đánh trên lợi nhuận, không phải doanh thu.
          en: Income tax falls on profit, not on sales.

  - id: net_profit
    title: {vi: Lợi nhuận sau thuế, en: Net profit}
    ask: {vi: "Lợi nhuận sau thuế là bao nhiêu?", en: "What is its profit after tax?"}
    symbol: NI
    formula: operating_profit - tax
    unit: usd
    hints:
      - {vi: Đây là dòng cuối của báo cáo kết quả kinh doanh., en: This is the last line of the income statement.}
      - {vi: "Không có lãi vay, nên chỉ còn phải trừ thuế.", en: "There is no interest, so only tax is left to deduct."}
      - $$NI = EBIT - T$$
    mistakes:
      - id: skipped-depreciation
        label: {vi: bỏ khấu hao khỏi lợi nhuận, en: dropped depreciation from profit}
        formula: sales - cash_costs - tax
        say:
          vi: Bạn mới trừ các khoản chi bằng tiền. Lợi nhuận còn chịu một chi phí nữa.
          en: You took off only what is paid in cash. Profit bears one more expense.

  - id: cash_flow
    title: {vi: Ngân lưu, en: Cash flow}
    section: {vi: Két tiền nhìn thấy gì, en: What the till sees}
    ask:
      vi: Theo phương pháp gián tiếp, tức đi từ lợi nhuận sau thuế, ngân lưu hoạt động trong năm là bao nhiêu?
      en: By the indirect method, which starts from net profit, what is the year's operating cash flow?
    symbol: CF
    formula: net_profit + depreciation
    unit: usd
    hints:
      - vi: Chi phí nào đã bị trừ mà không ai nhận được tiền?
        en: Which expense was deducted without anyone being paid?
      - vi: Hoàn lại toàn bộ chi phí không bằng tiền vào lợi nhuận sau thuế.
        en: Add the whole of the non-cash expense back to net profit.
      - $$CF = NI + Dep$$
    mistakes:
      - id: profit-for-cash
        label: {vi: coi lợi nhuận là ngân lưu, en: took profit for cash flow}
        formula: net_profit
        say:
          vi: Lợi nhuận đã trừ khấu hao, nhưng số tiền đó vẫn còn trong két.
          en: Profit is net of depreciation, but that money is still in the till.
      - id: deducted-again
        label: {vi: trừ khấu hao lần nữa, en: deducted depreciation again}
        formula: net_profit - depreciation
        say:
          vi: Khấu hao đã bị trừ một lần. Bây giờ cần đảo lại bút toán đó.
          en: Depreciation has been deducted once. Now that entry must be undone.
      - id: before-tax
        label: {vi: quên thuế, en: left out tax}
        formula: operating_profit + depreciation
        say: {vi: Thuế là tiền thật sự chi ra., en: Tax is cash that really leaves.}
      - id: added-shield-only
        label: {vi: chỉ cộng lại lá chắn thuế, en: added back only the tax shield}
        formula: net_profit + depreciation * tax_rate
        say:
          vi: Khoản tiết kiệm thuế đã nằm trong lợi nhuận sau thuế. Cần cộng lại toàn bộ khấu hao.
          en: The tax saving is already in net profit. It is the whole depreciation that comes back.

  - id: cash_paid
    title: {vi: Tổng tiền chi ra, en: Cash paid out}
    ask:
      vi: Phương pháp trực tiếp lấy tiền thu trừ tiền chi. Tổng số tiền xưởng chi ra trong năm là bao nhiêu?
      en: The direct method takes cash paid from cash received. How much cash does the workshop pay out in the year?
    symbol: Out
    formula: cash_costs + tax
    unit: usd
    hints:
      - vi: Trong năm, xưởng thực sự chuyển tiền cho những ai?
        en: To whom does the workshop actually send money during the year?
      - vi: Nhà cung cấp, người lao động và cơ quan thuế. Doanh thu trừ tổng này phải khớp với phương pháp gián tiếp.
        en: Suppliers, staff and the tax office. Sales less this total must agree with the indirect method.
      - $$Out = C + T$$
    mistakes:
      - id: paid-depreciation
        label: {vi: coi khấu hao là tiền chi, en: treated depreciation as a payment}
        formula: cash_costs + depreciation + tax
        say:
          vi: Tiền mua máy đã chi từ lúc đầu tư. Không ai nhận tiền khấu hao.
          en: The machine was paid for when it was bought. Nobody is paid depreciation.
      - id: no-tax
        label: {vi: bỏ sót thuế, en: left out the tax payment}
        formula: cash_costs
        say: {vi: Cơ quan thuế cũng được trả bằng tiền., en: The tax office is paid in cash too.}
    explain:
      vi: Doanh thu {sales} trừ {cash_paid} còn {cash_flow}, đúng bằng kết quả của phương pháp gián tiếp.
      en: Sales of {sales} less {cash_paid} leave {cash_flow}, just as the indirect method found.

  - id: tax_shield
    title: {vi: Lá chắn thuế, en: Tax shield}
    section: {vi: Khấu hao để làm gì, en: What depreciation does}
    ask:
      vi: Nhờ được trừ khấu hao, xưởng tiết kiệm bao nhiêu tiền thuế mỗi năm?
      en: How much tax does the deduction for depreciation save each year?
    symbol: TS
    formula: depreciation * tax_rate
    unit: usd
    hints:
      - vi: Nếu không được trừ khấu hao, số thuế sẽ là bao nhiêu?
        en: What would the tax be if depreciation could not be deducted?
      - vi: Mỗi đô la khấu hao làm thu nhập chịu thuế giảm một đô la.
        en: Each dollar of depreciation takes a dollar off taxable income.
      - $$TS = Dep \times t$$
    mistakes:
      - id: after-tax-part
        label: {vi: nhân với (1 − t), en: multiplied by (1 − t)}
        formula: depreciation * (1 - tax_rate)
        say:
          vi: Đó là mức khấu hao làm giảm lợi nhuận sau thuế, không phải số thuế tiết kiệm được.
          en: That is how far depreciation lowers net profit, not the tax that it saves.
      - id: whole-depreciation
        label: {vi: coi cả khấu hao là khoản tiết kiệm, en: took all depreciation as the saving}
        formula: depreciation
        say:
          vi: Khấu hao được trừ vào thu nhập chịu thuế, không trừ thẳng vào số thuế.
          en: Depreciation comes off taxable income, not off the tax bill itself.

  - id: schedule
    kind: choice
    title: {vi: Đổi cách khấu hao, en: Another schedule}
    ask:
      vi: >-
        Nếu khấu hao năm nay, cả trên sổ sách lẫn khi tính thuế, là {new_depreciation} thay vì {depreciation}, điều gì
        xảy ra?
      en: >-
        If this year's depreciation, in the books and for tax, were {new_depreciation} in place of {depreciation},
        what would happen?
    formula: IF(new_depreciation > depreciation, "cash-up", "cash-down")
    hints:
      - vi: Lần theo thay đổi qua lợi nhuận trước thuế, rồi qua số thuế phải nộp.
        en: Follow the change through taxable profit, and then through the tax paid.
    options:
      - id: cash-up
        text: {vi: "Lợi nhuận giảm, ngân lưu tăng", en: Profit falls and cash flow rises}
        why:
          vi: Điều này xảy ra khi khấu hao tăng. Ở đây nó tăng hay giảm?
          en: That happens when depreciation goes up. Which way does it go here?
      - id: cash-down
        text: {vi: "Lợi nhuận tăng, ngân lưu giảm", en: Profit rises and cash flow falls}
        why:
          vi: Điều này xảy ra khi khấu hao giảm. Ở đây nó tăng hay giảm?
          en: That happens when depreciation goes down. Which way does it go here?
      - id: both-fall
        text: {vi: "Lợi nhuận giảm, ngân lưu giảm", en: Profit falls and cash flow falls}
        why:
          vi: Lợi nhuận thấp hơn nghĩa là thuế thấp hơn, và thuế là khoản tiền duy nhất thay đổi.
          en: Lower profit means lower tax, and tax is the only cash that changes.
      - id: both-rise
        text: {vi: "Lợi nhuận tăng, ngân lưu tăng", en: Profit rises and cash flow rises}
        why:
          vi: Lợi nhuận cao hơn nghĩa là thuế cao hơn, và thuế là khoản tiền duy nhất thay đổi.
          en: Higher profit means higher tax, and tax is the only cash that changes.
      - id: no-cash-effect
        text: {vi: "Lợi nhuận đổi, ngân lưu không", en: Profit moves and cash flow stays}
        why: {vi: Điều đó chỉ đúng khi không có thuế thu nhập., en: That would be so only without income tax.}
    explain:
      vi: >-
        Mỗi đô la khấu hao thêm làm lợi nhuận sau thuế giảm (1 − t) đô la và làm ngân lưu tăng t đô la. Khấu hao ít đi
        thì ngược lại.
      en: >-
        Each extra dollar of depreciation takes (1 − t) dollars off net profit and adds t dollars to cash flow. Less
        depreciation does the reverse.

  - id: credit_cash_flow
    title: {vi: Ngân lưu khi bán chịu, en: Cash flow with credit sales}
    ask:
      vi: >-
        Trở lại mức khấu hao ban đầu. Nếu {unpaid_sales} trong doanh thu đến cuối năm vẫn chưa thu được, và thuế không
        đổi, ngân lưu trong năm là bao nhiêu?
      en: >-
        Go back to the first depreciation figure. If {unpaid_sales} of the sales are still unpaid at the year's end,
        and tax is unchanged, what is the year's cash flow?
    symbol: CF'
    formula: cash_flow - unpaid_sales
    unit: usd
    hints:
      - vi: Doanh thu được ghi nhận khi giao hàng. Tiền thì khi nào?
        en: A sale is recorded on delivery. When is the cash?
      - vi: Khoản phải thu tăng là doanh thu chưa thành tiền.
        en: A rise in receivables is sales that have not yet become cash.
      - $$CF' = CF - \Delta AR$$
    mistakes:
      - id: added-receivables
        label: {vi: cộng khoản phải thu, en: added the receivables}
        formula: cash_flow + unpaid_sales
        say:
          vi: Khách nợ nhiều hơn nghĩa là xưởng thu được ít tiền hơn.
          en: When customers owe more, the workshop has collected less.
      - id: taxed-receivables
        label: {vi: giảm thuế cho doanh thu chưa thu, en: cut the tax on unpaid sales}
        formula: cash_flow - unpaid_sales * (1 - tax_rate)
        say: {vi: Doanh thu chưa thu tiền vẫn chịu thuế trong năm nay., en: Unpaid sales are still taxed this year.}

  - id: effects
    kind: sort
    title: {vi: Lợi nhuận hay tiền, en: Profit or cash}
    ask:
      vi: Bỏ qua thuế. Ngay khi xảy ra, mỗi việc sau làm thay đổi điều gì?
      en: Leave tax aside. At the moment it happens, what does each of these change?
    show: 5
    hints:
      - vi: "Hỏi hai câu riêng: có doanh thu hay chi phí không, và có tiền ra vào không?"
        en: "Ask two separate questions: is there income or expense, and does money move?"
    groups:
      - id: profit
        text: {vi: Chỉ lợi nhuận, en: Profit only}
      - id: cash
        text: {vi: Chỉ tiền, en: Cash only}
      - id: both
        text: {vi: Cả hai, en: Both}
    items:
      - id: depreciate
        text: {vi: Trích khấu hao máy in, en: Recording depreciation on the press}
        group: profit
        why:
          vi: Đây là bút toán phân bổ một khoản đã chi từ trước.
          en: This entry spreads a payment that was made earlier.
      - id: credit-sale
        text:
          vi: Giao một đơn hàng có lãi, sang năm mới thu tiền
          en: Delivering a profitable order, to be paid for next year
        group: profit
        why:
          vi: Doanh thu được ghi khi giao hàng, không chờ thu tiền.
          en: Revenue is recorded on delivery, without waiting for the money.
      - id: machine
        text: {vi: Trả tiền mua một máy in mới, en: Paying for a new press}
        group: cash
        why:
          vi: Giá mua máy được đưa dần vào chi phí trong các năm sau.
          en: A machine's cost reaches the income statement only over later years.
      - id: collect
        text: {vi: Thu tiền một hóa đơn của năm ngoái, en: Collecting last year's invoice}
        group: cash
        why: {vi: Doanh thu này đã được ghi nhận từ năm ngoái., en: That sale was recorded last year.}
      - id: stock
        text: {vi: Trả tiền mua giấy dự trữ cho năm sau, en: Paying for paper to be used next year}
        group: cash
        why: {vi: Hàng tồn kho chỉ thành chi phí khi được dùng., en: Stock becomes an expense only when it is used.}
      - id: wages
        text: {vi: Trả lương tháng này cho nhân viên bán hàng, en: Paying this month's wages to the sales staff}
        group: both
        why:
          vi: Đây là chi phí của kỳ này và được trả ngay.
          en: It is this period's expense, and it is paid at once.
      - id: cash-sale
        text: {vi: "Bán một đơn hàng có lãi, thu tiền ngay", en: Making a profitable sale for cash}
        group: both
        why: {vi: Việc giao hàng và thu tiền xảy ra cùng lúc., en: Delivery and payment happen together.}

charts:
  - id: depreciation
    after: schedule
    title: {vi: Lợi nhuận và ngân lưu theo mức khấu hao, en: Profit and cash flow against depreciation}
    note:
      vi: Hai đường đi ngược chiều, và khoảng cách giữa chúng chính là khấu hao.
      en: The lines move in opposite directions, and the gap between them is depreciation itself.
    x:
      label: {vi: Khấu hao, en: Depreciation}
      unit: usd
      sweep: depreciation
      from: 0
      to: 24000
      points: 13
    y: {label: {vi: Mỗi năm, en: A year}, unit: usd}
    series:
      - {label: {vi: Ngân lưu, en: Cash flow}, type: line, y: cash_flow}
      - {label: {vi: Lợi nhuận sau thuế, en: Net profit}, type: line, y: net_profit}

lesson:
  vi: >-
    Cả hai người đều đúng: xưởng lãi {net_profit} và tạo ra {cash_flow} tiền. Phương pháp trực tiếp ({sales} thu vào,
    {cash_paid} chi ra) và gián tiếp luôn cho cùng kết quả. Dự án được thẩm định bằng **ngân lưu**, vì chỉ tiền mới
    đem trả nợ hay tái đầu tư được. Khấu hao không phải ngân lưu. Nó chỉ quan trọng vì làm giảm thuế, ở đây là
    {tax_shield} mỗi năm.
  en: >-
    Both of them are right: the workshop earns {net_profit} and brings in {cash_flow} of cash. The direct method
    ({sales} in, {cash_paid} out) and the indirect one always agree. Projects are judged on **cash flow**, because
    only cash can repay a loan or be reinvested. Depreciation is not a cash flow. It matters only because it lowers
    tax, here by {tax_shield} a year.
