format: 1
title: {vi: Thẩm định trọn vẹn một dự án, en: A full project appraisal}
topic: capital-budgeting
order: 40
minutes: 45
teaches:
  vi: >-
    Lập ngân lưu năm đầu, các năm giữa và năm cuối khi có thuế và lạm phát, rồi tính NPV, IRR và suất sinh lợi kế
    toán.
  en: >-
    Build the first, middle and last years' cash flows with tax and inflation, then find NPV, IRR and the accounting
    return.
source: {vi: Dự án và số liệu chỉ để minh họa., en: The project and its figures are illustrative.}

given:
  line_price:
    label: {vi: Giá dây chuyền mới, en: Price of the new line}
    symbol: P
    value: 8000
    unit: vnd_million
    vary: {from: 7500, to: 8500, step: 250}
  installation:
    label: {vi: Vận chuyển và lắp đặt, en: Delivery and installation}
    symbol: Inst
    value: 400
    unit: vnd_million
    vary: {from: 300, to: 500, step: 50}
  tax_life:
    label: {vi: Thời gian khấu hao, en: Depreciation period}
    symbol: N
    value: 5
    unit: years
  old_price:
    label: {vi: Giá bán máy cũ hôm nay, en: Sale price of the old machine today}
    symbol: Old
    value: 900
    unit: vnd_million
    vary: {from: 700, to: 1200, step: 100}
  working_capital:
    label: {vi: Vốn lưu động ban đầu, en: Initial working capital}
    symbol: WC_0
    value: 600
    unit: vnd_million
    vary: {from: 450, to: 750, step: 50}
  sales:
    label: {vi: "Doanh thu tăng thêm mỗi năm, theo giá năm 0", en: "Added sales a year, at year-0 prices"}
    symbol: S
    value: 8400
    unit: vnd_million
    vary: {from: 8000, to: 8700, step: 100}
  cash_costs:
    label: {vi: "Chi phí bằng tiền tăng thêm mỗi năm, theo giá năm 0", en: "Added cash costs a year, at year-0 prices"}
    symbol: C
    value: 5600
    unit: vnd_million
    vary: {from: 5500, to: 5900, step: 100}
  inflation:
    label: {vi: Lạm phát, en: Inflation}
    symbol: \pi
    value: 4%
    vary: {from: 3%, to: 6%, step: 0.5%}
  added_capital:
    label: {vi: Vốn lưu động bỏ thêm, en: Added working capital}
    symbol: \Delta WC
    value: [100, 80, 60, 0]
    unit: vnd_million
    vary:
      each:
        - {from: 90, to: 130, step: 10}
        - {from: 60, to: 90, step: 10}
        - {from: 40, to: 60, step: 10}
        - 0
    cells:
      - {vi: Năm 1, en: Year 1}
      - {vi: Năm 2, en: Year 2}
      - {vi: Năm 3, en: Year 3}
      - {vi: Năm 4, en: Year 4}
  later_investment:
    label: {vi: Đầu tư bổ sung, en: Further investment}
    symbol: Capex
    value: [0, 300, 0, 0]
    unit: vnd_million
    vary:
      each:
        - 0
        - {from: 200, to: 400, step: 50}
        - 0
        - 0
    cells:
      - {vi: Năm 1, en: Year 1}
      - {vi: Năm 2, en: Year 2}
      - {vi: Năm 3, en: Year 3}
      - {vi: Năm 4, en: Year 4}
  lost_rent:
    label: {vi: "Tiền cho thuê kho bị mất mỗi năm, sau thuế", en: "Warehouse rent given up a year, after tax"}
    symbol: OC
    value: 150
    unit: vnd_million
    vary: {from: 120, to: 200, step: 10}
  salvage:
    label: {vi: Giá bán dây chuyền cuối năm 4, en: Sale price of the line at the end of year 4}
    symbol: SV
    value: 2400
    unit: vnd_million
    vary: {from: 2200, to: 2800, step: 100}
  clean_up:
    label: {vi: "Chi phí dọn dẹp cuối năm 4, trước thuế", en: "Clean-up at the end of year 4, before tax"}
    symbol: CU
    value: 200
    unit: vnd_million
    vary: {from: 150, to: 300, step: 50}
  tax_rate:
    label: {vi: Thuế suất, en: Tax rate}
    symbol: t
    value: 20%
  real_rate:
    label: {vi: Chi phí vốn thực, en: Real cost of capital}
    symbol: r_{\text{real}}
    value: 10%
    vary: {from: 9%, to: 12%, step: 0.5%}

working:
  book_value:
    label: {vi: Giá trị còn lại cuối năm 4, en: Book value at the end of year 4}
    symbol: BV
    formula: line_price + installation - 4 * depreciation
    unit: vnd_million

require:
  - ABS(project_npv) >= 100

steps:
  - id: outlay
    title: {vi: Vốn đầu tư ròng, en: Net outlay}
    section: {vi: Năm 0, en: Year 0}
    ask:
      vi: Số tiền ròng phải chi ở năm 0 là bao nhiêu? Nhập số dương.
      en: What is the net cash outlay in year 0? Give a positive number.
    symbol: I_0
    formula: line_price + installation + working_capital - old_price * (1 - tax_rate)
    unit: vnd_million
    hints:
      - {vi: Năm 0 có ba khoản chi và một khoản thu., en: Year 0 has three outflows and one inflow.}
      - vi: Máy cũ đã khấu hao hết, nên toàn bộ giá bán của nó là lãi chịu thuế.
        en: The old machine is fully depreciated, so all of its price is a taxable gain.
      - $$I_0 = P + Inst + WC_0 - Old\,(1 - t)$$
    mistakes:
      - id: old-untaxed
        label: {vi: quên thuế khi bán máy cũ, en: did not tax the old machine's sale}
        formula: line_price + installation + working_capital - old_price
        say:
          vi: Bán tài sản cao hơn giá trị sổ sách thì phải nộp thuế trên phần chênh lệch.
          en: Selling an asset above its book value brings tax on the gain.
      - id: no-old-sale
        label: {vi: bỏ sót tiền bán máy cũ, en: left out the old machine's sale}
        formula: line_price + installation + working_capital
        say:
          vi: Máy cũ chỉ được bán khi có dự án, nên khoản thu đó thuộc về dự án.
          en: The old machine is sold only if the project goes ahead, so that cash belongs to it.
      - id: no-working-capital
        label: {vi: bỏ sót vốn lưu động, en: left out working capital}
        formula: line_price + installation - old_price * (1 - tax_rate)
        say:
          vi: Vốn lưu động phải có sẵn trước khi dây chuyền chạy.
          en: Working capital must be in place before the line starts.
      - id: no-installation
        label: {vi: bỏ sót lắp đặt, en: left out installation}
        formula: line_price + working_capital - old_price * (1 - tax_rate)
        say: {vi: Vận chuyển và lắp đặt cũng được trả ở năm 0., en: Delivery and installation are paid in year 0 too.}

  - id: depreciation
    title: {vi: Khấu hao, en: Depreciation}
    section: {vi: Các năm hoạt động, en: The operating years}
    ask: {vi: "Khấu hao mỗi năm của dây chuyền mới là bao nhiêu?", en: "What is the new line's yearly depreciation?"}
    symbol: Dep
    formula: (line_price + installation) / tax_life
    unit: vnd_million
    hints:
      - vi: Những khoản nào tạo nên nguyên giá, và quy định cho khấu hao trong bao lâu?
        en: What makes up the asset's cost, and over how long may it be written off?
      - vi: Chia đều nguyên giá, gồm cả lắp đặt, cho thời gian khấu hao.
        en: Spread the cost, installation included, evenly over the depreciation period.
      - $$Dep = (P + Inst) / N$$
    mistakes:
      - id: price-only
        label: {vi: không khấu hao chi phí lắp đặt, en: did not depreciate installation}
        formula: line_price / tax_life
        say: {vi: Chi phí lắp đặt là một phần của nguyên giá., en: Installation is part of the asset's cost.}
      - id: project-life
        label: {vi: khấu hao theo đời dự án, en: depreciated over the project's life}
        formula: (line_price + installation) / 4
        say:
          vi: Dự án kéo dài bốn năm, nhưng thời gian khấu hao là {tax_life}.
          en: The project lasts four years, but the depreciation period is {tax_life}.
      - id: net-of-salvage
        label: {vi: trừ giá thanh lý, en: deducted the salvage value}
        formula: (line_price + installation - salvage) / tax_life
        say:
          vi: Dây chuyền được khấu hao về 0. Giá bán lại được xử lý riêng ở năm cuối.
          en: The line is depreciated towards zero. Its resale is dealt with in the last year.

  - id: ebit
    title: {vi: EBIT, en: EBIT}
    ask:
      vi: Tính EBIT danh nghĩa từ dây chuyền trong từng năm, chưa xét tiền thuê kho và việc thanh lý.
      en: Find the line's nominal EBIT in each year, before the warehouse rent and the final disposal.
    symbol: EBIT
    formula: (sales - cash_costs) * (1 + inflation)^{1, 2, 3, 4} - depreciation
    unit: vnd_million
    cells:
      - {vi: Năm 1, en: Year 1}
      - {vi: Năm 2, en: Year 2}
      - {vi: Năm 3, en: Year 3}
      - {vi: Năm 4, en: Year 4}
    hints:
      - vi: Khoản nào tăng theo lạm phát, và khoản nào bị cố định theo giá gốc?
        en: Which items rise with inflation, and which is fixed by historical cost?
      - vi: Doanh thu và chi phí năm 1 đã cao hơn giá năm 0 một năm lạm phát. Khấu hao không đổi.
        en: >-
          Year 1's sales and costs are already one year of inflation above year-0 prices. Depreciation does not move.
      - $$EBIT_n = (S - C)(1 + \pi)^n - Dep$$
    mistakes:
      - id: no-inflation
        label: {vi: bỏ qua lạm phát, en: left out inflation}
        formula: (sales - cash_costs) * {1, 1, 1, 1} - depreciation
        say:
          vi: Đó là theo giá năm 0. Ngân lưu danh nghĩa dùng giá của từng năm.
          en: Those are year-0 prices. Nominal flows use each year's own prices.
      - id: inflation-late
        label: {vi: tính lạm phát trễ một năm, en: started inflation a year late}
        formula: (sales - cash_costs) * (1 + inflation)^{0, 1, 2, 3} - depreciation
        say:
          vi: Số liệu theo giá năm 0, nên năm 1 đã có một năm tăng giá.
          en: The figures are at year-0 prices, so year 1 already has a year of inflation.
      - id: inflated-depreciation
        label: {vi: cho khấu hao tăng theo lạm phát, en: inflated depreciation}
        formula: (sales - cash_costs - depreciation) * (1 + inflation)^{1, 2, 3, 4}
        say:
          vi: Khấu hao tính trên giá gốc và không tăng theo giá cả.
          en: Depreciation rests on historical cost, and does not rise with prices.

  - id: yearly_flows
    title: {vi: Ngân lưu các năm, en: Yearly cash flows}
    ask:
      vi: Tính ngân lưu ròng của từng năm, chưa gồm các khoản kết thúc dự án.
      en: Find each year's net cash flow, leaving out the items that close the project.
    symbol: CF
    formula: ebit * (1 - tax_rate) + depreciation - later_investment - added_capital - lost_rent
    unit: vnd_million
    cells:
      - {vi: Năm 1, en: Year 1}
      - {vi: Năm 2, en: Year 2}
      - {vi: Năm 3, en: Year 3}
      - {vi: Năm 4, en: Year 4}
    hints:
      - vi: Đi từ lợi nhuận đến tiền, rồi xét những khoản không có trong EBIT.
        en: Go from profit to cash, and then to the items that EBIT leaves out.
      - vi: Trừ thuế, cộng lại khấu hao, rồi trừ đầu tư bổ sung, vốn lưu động bỏ thêm và chi phí cơ hội.
        en: >-
          Take off tax, add back depreciation, then deduct further investment, added working capital and the
          opportunity cost.
      - $$CF_n = EBIT_n(1 - t) + Dep - Capex_n - \Delta WC_n - OC$$.
    mistakes:
      - id: no-add-back
        label: {vi: không cộng lại khấu hao, en: did not add back depreciation}
        formula: ebit * (1 - tax_rate) - later_investment - added_capital - lost_rent
        say:
          vi: Khấu hao làm giảm thuế nhưng không phải tiền chi ra.
          en: Depreciation lowers tax, but is not cash paid.
      - id: no-opportunity-cost
        label: {vi: bỏ sót chi phí cơ hội, en: left out the opportunity cost}
        formula: ebit * (1 - tax_rate) + depreciation - later_investment - added_capital
        say:
          vi: "Nhà kho không miễn phí: công ty mất tiền cho thuê."
          en: "The warehouse is not free: the company loses its rent."
      - id: rent-taxed-again
        label: {vi: trừ thuế tiền thuê hai lần, en: taxed the rent twice}
        formula: (ebit - lost_rent) * (1 - tax_rate) + depreciation - later_investment - added_capital
        say: {vi: "{lost_rent} đã là số sau thuế.", en: "The {lost_rent} is already after tax."}
      - id: no-reinvestment
        label: {vi: bỏ sót đầu tư bổ sung và vốn lưu động, en: left out later investment and working capital}
        formula: ebit * (1 - tax_rate) + depreciation - lost_rent
        say:
          vi: "Việc đầu tư không dừng ở năm 0: dự án còn cần thêm thiết bị và vốn lưu động."
          en: "Investment does not stop in year 0: the project needs more equipment and working capital."

  - id: net_salvage
    title: {vi: Thanh lý sau thuế, en: Salvage after tax}
    section: {vi: Năm cuối, en: The last year}
    ask:
      vi: Bán dây chuyền cuối năm 4 đem lại bao nhiêu tiền sau thuế?
      en: How much does the sale of the line bring at the end of year 4, after tax?
    symbol: SV_{\text{net}}
    formula: salvage - tax_rate * (salvage - book_value)
    unit: vnd_million
    hints:
      - {vi: "Sau bốn năm, dây chuyền đã khấu hao hết chưa?", en: "Is the line fully depreciated after four years?"}
      - vi: Chỉ phần giá bán vượt giá trị còn lại trên sổ sách mới chịu thuế.
        en: Only the part of the price above book value is taxed.
      - $$SV_{\text{net}} = SV - t\,[\,SV - (P + Inst - 4\,Dep)\,]$$.
    mistakes:
      - id: taxed-whole-price
        label: {vi: đánh thuế toàn bộ giá bán, en: taxed the whole price}
        formula: salvage * (1 - tax_rate)
        say:
          vi: Dây chuyền vẫn còn giá trị sổ sách, và phần đó không chịu thuế.
          en: The line still has a book value, and that part is not taxed.
      - id: untaxed
        label: {vi: quên thuế thanh lý, en: did not tax the gain}
        formula: salvage
        say:
          vi: Giá bán cao hơn giá trị sổ sách, nên có một khoản lãi chịu thuế.
          en: The price is above book value, so there is a taxable gain.
      - id: gain-only
        label: {vi: chỉ tính lãi thanh lý, en: counted only the gain}
        formula: (salvage - book_value) * (1 - tax_rate)
        say:
          vi: Đó là lợi nhuận từ việc bán. Tiền thu về là cả giá bán, trừ thuế.
          en: That is the profit on the sale. The cash is the whole price, less tax.

  - id: closing_flow
    title: {vi: Ngân lưu kết thúc, en: Closing cash flow}
    ask:
      vi: Tổng các khoản kết thúc dự án, cộng thêm vào ngân lưu năm 4, là bao nhiêu?
      en: What do the closing items add to year 4's cash flow, in total?
    symbol: TCF
    formula: net_salvage - clean_up * (1 - tax_rate) + working_capital + SUM(added_capital)
    unit: vnd_million
    hints:
      - vi: Khi dừng hoạt động, công ty bán gì, lấy lại gì và phải trả gì?
        en: When it stops, what does the company sell, get back and pay?
      - vi: Toàn bộ vốn lưu động đã bỏ ra được thu hồi, không chịu thuế. Chi phí dọn dẹp được trừ thuế.
        en: All the working capital ever put in comes back, untaxed. The clean-up is deductible.
      - $$TCF = SV_{\text{net}} - CU\,(1 - t) + WC_0 + \sum \Delta WC_n$$.
    mistakes:
      - id: initial-capital-only
        label: {vi: chỉ thu hồi vốn lưu động ban đầu, en: recovered only the initial working capital}
        formula: net_salvage + working_capital - clean_up * (1 - tax_rate)
        say:
          vi: Phần vốn lưu động bỏ thêm qua các năm cũng quay về.
          en: The working capital added along the way comes back too.
      - id: no-recovery
        label: {vi: không thu hồi vốn lưu động, en: did not recover working capital}
        formula: net_salvage - clean_up * (1 - tax_rate)
        say:
          vi: Hàng tồn kho được bán và nợ được thu khi dự án kết thúc.
          en: Stock is sold and debts are collected when the project ends.
      - id: clean-up-before-tax
        label: {vi: tính dọn dẹp trước thuế, en: took the clean-up before tax}
        formula: net_salvage + working_capital + SUM(added_capital) - clean_up
        say:
          vi: Chi phí dọn dẹp làm giảm thuế, nên công ty không chịu toàn bộ.
          en: The clean-up lowers tax, so the company does not bear all of it.
      - id: no-clean-up
        label: {vi: bỏ sót dọn dẹp, en: left out the clean-up}
        formula: net_salvage + working_capital + SUM(added_capital)
        say: {vi: Công ty còn phải hoàn trả mặt bằng., en: The company must still clear the site.}

  - id: nominal_rate
    title: {vi: Suất chiết khấu danh nghĩa, en: Nominal discount rate}
    section: {vi: Đánh giá, en: The verdict}
    ask:
      vi: Suất chiết khấu nào phù hợp với các ngân lưu này? Tính chính xác, không dùng phép cộng gần đúng.
      en: Which discount rate suits these cash flows? Work it exactly, not by the additive shortcut.
    symbol: r
    formula: (1 + real_rate) * (1 + inflation) - 1
    unit: percent
    hints:
      - vi: Ngân lưu của bạn đã gồm lạm phát chưa? Còn chi phí vốn đã cho?
        en: Do your cash flows include inflation? Does the given cost of capital?
      - vi: Ngân lưu danh nghĩa cần suất chiết khấu danh nghĩa. Dùng hệ thức Fisher.
        en: Nominal flows need a nominal rate. Use the Fisher relation.
      - $$r = (1 + r_{\text{real}})(1 + \pi) - 1$$.
    mistakes:
      - id: real-rate
        label: {vi: dùng suất chiết khấu thực, en: used the real rate}
        formula: real_rate
        say:
          vi: Chiết khấu ngân lưu danh nghĩa bằng suất thực sẽ biến lạm phát thành lợi nhuận.
          en: Discounting nominal flows at a real rate passes inflation off as profit.
      - id: added-rates
        label: {vi: cộng hai tỷ lệ, en: added the two rates}
        formula: real_rate + inflation
        say:
          vi: "Phép cộng chỉ là gần đúng: phần sinh lợi thực cũng phải được bù lạm phát."
          en: "Adding is only an approximation: the real return needs protecting from inflation too."

  - id: project_npv
    title: {vi: NPV, en: NPV}
    tolerance: {absolute: 2}
    ask: {vi: "NPV của dự án là bao nhiêu?", en: "What is the project's NPV?"}
    symbol: NPV
    formula: NPV(nominal_rate, yearly_flows) + closing_flow / (1 + nominal_rate)^4 - outlay
    unit: vnd_million
    hints:
      - vi: Đặt mọi khoản lên một trục thời gian từ năm 0 đến năm 4.
        en: Put everything on one timeline, from year 0 to year 4.
      - vi: Các khoản kết thúc đến cùng lúc với ngân lưu năm 4. Vốn đầu tư không chiết khấu.
        en: The closing items arrive with year 4's flow. The outlay is not discounted.
      - $$NPV = \sum_{n=1}^{4} \dfrac{CF_n}{(1 + r)^n} + \dfrac{TCF}{(1 + r)^4} - I_0$$.
    mistakes:
      - id: no-closing
        label: {vi: bỏ sót ngân lưu kết thúc, en: left out the closing items}
        formula: NPV(nominal_rate, yearly_flows) - outlay
        say:
          vi: Năm 4 còn có thanh lý và thu hồi vốn lưu động.
          en: Year 4 also has the salvage and the working capital.
      - id: closing-in-year-five
        label: {vi: đặt ngân lưu kết thúc ở năm 5, en: put the closing items in year 5}
        formula: NPV(nominal_rate, yearly_flows, closing_flow) - outlay
        say:
          vi: Dự án kết thúc vào cuối năm 4, không phải một năm sau đó.
          en: The project closes at the end of year 4, not a year later.
      - id: outlay-inside
        label: {vi: đưa năm 0 vào hàm NPV, en: put year 0 inside Excel's NPV}
        formula: (NPV(nominal_rate, yearly_flows) + closing_flow / (1 + nominal_rate)^4 - outlay) / (1 + nominal_rate)
        say:
          vi: Hàm NPV của Excel chiết khấu cả giá trị đầu tiên. Hãy để năm 0 ở ngoài.
          en: Excel's NPV discounts its first value. Keep year 0 outside it.
      - id: at-real-rate
        label: {vi: chiết khấu bằng suất thực, en: discounted at the real rate}
        formula: NPV(real_rate, yearly_flows) + closing_flow / (1 + real_rate)^4 - outlay
        say:
          vi: Ngân lưu đã gồm lạm phát, nên suất chiết khấu cũng phải gồm lạm phát.
          en: The flows include inflation, so the rate must too.

  - id: project_irr
    title: {vi: IRR, en: IRR}
    tolerance: {relative: 0.3%}
    ask: {vi: "IRR của dự án là bao nhiêu?", en: "What is the project's IRR?"}
    symbol: IRR
    formula: IRR(HSTACK(-outlay, yearly_flows + closing_flow * {0, 0, 0, 1}))
    unit: percent
    hints:
      - {vi: "Ở suất chiết khấu nào dự án vừa hòa vốn?", en: "At what discount rate does the project just break even?"}
      - vi: Dùng hàm IRR cho năm ngân lưu ròng, hoặc thử hai suất cách nhau một điểm phần trăm rồi nội suy.
        en: Use the IRR function on the five net flows, or try two rates a point apart and interpolate.
      - $$\sum_{n=1}^{4} \dfrac{CF_n}{(1 + IRR)^n} + \dfrac{TCF}{(1 + IRR)^4} = I_0$$.
    mistakes:
      - id: irr-no-closing
        label: {vi: tính IRR thiếu ngân lưu kết thúc, en: left the closing items out of the IRR}
        formula: IRR(HSTACK(-outlay, yearly_flows))
        say:
          vi: IRR dùng đúng những ngân lưu của NPV, kể cả các khoản kết thúc.
          en: The IRR uses the same flows as the NPV, closing items included.
      - id: irr-year-five
        label: {vi: tính IRR với một năm thứ năm, en: gave the IRR a fifth year}
        formula: IRR(HSTACK(-outlay, yearly_flows, closing_flow))
        say:
          vi: Hãy cộng các khoản kết thúc vào ô năm 4, đừng thêm một ô mới.
          en: Add the closing items into year 4's cell. Do not give them a cell of their own.

  - id: accounting_return
    title: {vi: Suất sinh lợi kế toán, en: Accounting return}
    ask:
      vi: >-
        Hội đồng quản trị quen dùng suất sinh lợi kế toán: EBIT sau thuế bình quân bốn năm chia cho vốn đầu tư ròng
        năm 0. Con số đó là bao nhiêu?
      en: >-
        The board is used to an accounting return: the four years' average EBIT after tax, over the net outlay of year
        0. What is it?
    symbol: ARR
    formula: AVERAGE(ebit) * (1 - tax_rate) / outlay
    unit: percent
    hints:
      - {vi: "Chỉ tiêu này dùng lợi nhuận, không dùng ngân lưu.", en: "This measure uses profit, not cash flow."}
      - vi: Lấy trung bình bốn EBIT, trừ thuế, và không chiết khấu.
        en: Average the four EBITs, take off tax, and discount nothing.
      - $$ARR = \overline{EBIT}\,(1 - t) / I_0$$
    mistakes:
      - id: used-cash-flows
        label: {vi: dùng ngân lưu, en: used cash flows}
        formula: AVERAGE(yearly_flows) / outlay
        say:
          vi: Suất sinh lợi kế toán dựa trên lợi nhuận, tức đã trừ khấu hao.
          en: An accounting return rests on profit, which is after depreciation.
      - id: before-tax
        label: {vi: dùng lợi nhuận trước thuế, en: used profit before tax}
        formula: AVERAGE(ebit) / outlay
        say: {vi: Định nghĩa của hội đồng dùng lợi nhuận sau thuế., en: The board's definition uses profit after tax.}

  - id: decision
    kind: choice
    title: {vi: Quyết định, en: Decision}
    ask: {vi: "Bạn khuyến nghị gì, và vì sao?", en: "What do you recommend, and why?"}
    formula: IF(project_npv > 0, "accept", "reject")
    hints:
      - vi: Tiêu chí nào so ngân lưu với chi phí vốn trên cùng một cơ sở?
        en: Which test sets the cash flows against the cost of capital on a like basis?
    options:
      - id: accept
        text: {vi: "Đầu tư: IRR vượt chi phí vốn danh nghĩa", en: "Invest: the IRR beats the nominal cost of capital"}
        why:
          vi: Hãy so lại IRR với suất chiết khấu, và xem dấu của NPV.
          en: Compare the IRR with the discount rate again, and look at the NPV's sign.
      - id: reject
        text:
          vi: "Từ chối: IRR dưới chi phí vốn danh nghĩa"
          en: "Reject: the IRR is below the nominal cost of capital"
        why:
          vi: Hãy so lại IRR với suất chiết khấu, và xem dấu của NPV.
          en: Compare the IRR with the discount rate again, and look at the NPV's sign.
      - id: real
        text:
          vi: "Đầu tư: chỉ cần IRR vượt chi phí vốn thực"
          en: "Invest: the IRR need only beat the real cost of capital"
        why:
          vi: IRR của ngân lưu danh nghĩa là một suất danh nghĩa. Không thể so nó với suất thực.
          en: The IRR of nominal flows is a nominal rate. It cannot be set against a real one.
      - id: accounting
        text: {vi: "Từ chối: suất sinh lợi kế toán quá thấp", en: "Reject: the accounting return is too low"}
        why:
          vi: Chỉ tiêu đó bỏ qua thời điểm của tiền, nên không so được với chi phí vốn.
          en: That measure ignores when cash arrives, so it cannot be set against a cost of capital.
    explain:
      vi: >-
        IRR là {project_irr}, so với chi phí vốn danh nghĩa {nominal_rate}. Ngân lưu chỉ đổi dấu một lần, nên IRR và
        NPV cho cùng kết luận.
      en: >-
        The IRR is {project_irr}, against a nominal cost of capital of {nominal_rate}. The flows change sign only
        once, so IRR and NPV agree.

charts:
  - id: profile
    after: decision
    needs: [project_irr]
    title: {vi: NPV theo suất chiết khấu, en: NPV against the discount rate}
    note: {vi: Đường NPV cắt trục hoành tại IRR., en: The curve crosses zero at the IRR.}
    x:
      label: {vi: Suất chiết khấu danh nghĩa, en: Nominal discount rate}
      unit: percent
      sweep: trial_rate
      from: 0
      to: 30%
      points: 31
    y: {label: NPV, unit: vnd_million}
    series:
      - label: NPV
        type: line
        y: NPV(trial_rate, yearly_flows) + closing_flow / (1 + trial_rate)^4 - outlay
      - label: {vi: Tại chi phí vốn, en: At the cost of capital}
        type: scatter
        x: nominal_rate
        y: project_npv

lesson:
  vi: >-
    Mọi bảng ngân lưu đều có ba phần: khoản bỏ ra ban đầu ({outlay}), các năm hoạt động, và phần kết thúc
    ({closing_flow}) rất dễ bị quên. Thuế chạm vào cả ba. Ngân lưu danh nghĩa đi với suất chiết khấu danh nghĩa, ở đây
    là {nominal_rate}. NPV {project_npv} và IRR {project_irr} dẫn đến cùng một quyết định. Suất sinh lợi kế toán
    {accounting_return} thì không quyết định được gì, vì nó không biết tiền đến lúc nào.
  en: >-
    Every cash-flow table has three parts: the outlay ({outlay}), the operating years, and the closing items
    ({closing_flow}) that are so easily forgotten. Tax touches all three. Nominal flows go with a nominal rate, here
    {nominal_rate}. The NPV of {project_npv} and the IRR of {project_irr} lead to the same decision. The accounting
    return of {accounting_return} decides nothing, since it does not know when the money comes.
