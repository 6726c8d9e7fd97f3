format: 1
title: {vi: "Một dự án, bốn quan điểm", en: "One project, four viewpoints"}
topic: capital-budgeting
order: 30
minutes: 35
teaches:
  vi: Lập lịch trả nợ và ngân lưu theo quan điểm tổng đầu tư, chủ đầu tư, ngân sách và nền kinh tế.
  en: Build a loan schedule, and the cash flows of the total investment, the owner, the budget and the economy.
source: {vi: Dự án và số liệu chỉ để minh họa., en: The project and its figures are illustrative.}

given:
  investment:
    label: {vi: "Vốn đầu tư, năm 0", en: "Investment, year 0"}
    symbol: I_0
    value: 600
    unit: vnd_billion
    vary: {from: 560, to: 660, step: 20}
  loan:
    label: {vi: "Vốn vay, nhận ở năm 0", en: "Loan, received in year 0"}
    symbol: L
    value: 360
    unit: vnd_billion
    vary: {from: 240, to: 420, step: 30}
  loan_rate:
    label: {vi: Lãi suất vay, en: Loan rate}
    symbol: i
    value: 10%
    vary: {from: 8%, to: 12%, step: 1%}
  revenue:
    label: {vi: Doanh thu mỗi năm, en: Revenue a year}
    symbol: R
    value: 430
    unit: vnd_billion
    vary: {from: 400, to: 460, step: 10}
  running_costs:
    label: {vi: Chi phí hoạt động bằng tiền mỗi năm, en: Cash running costs a year}
    symbol: C
    value: 150
    unit: vnd_billion
    vary: {from: 140, to: 180, step: 10}
  taxes:
    label: {vi: Thuế nộp mỗi năm, en: Taxes paid a year}
    symbol: T
    value: 40
    unit: vnd_billion
    vary: {from: 32, to: 48, step: 4}
  subsidy:
    label: {vi: Trợ cấp nhận mỗi năm, en: Subsidy received a year}
    symbol: Sub
    value: 25
    unit: vnd_billion
    vary: {from: 10, to: 25, step: 5}
  outside_benefit:
    label: {vi: Lợi ích nhờ sông sạch hơn mỗi năm, en: Benefit of a cleaner river a year}
    symbol: B_x
    value: 55
    unit: vnd_billion
    vary: {from: 15, to: 55, step: 10}
  outside_cost:
    label: {vi: Thiệt hại do khói bụi mỗi năm, en: Harm from smoke and dust a year}
    symbol: C_x
    value: 20
    unit: vnd_billion
    vary: {from: 20, to: 110, step: 10}
  cost_of_equity:
    label: {vi: Suất sinh lợi chủ đầu tư yêu cầu, en: The owner's required return}
    symbol: r_E
    value: 16%
    vary: {from: 14%, to: 18%, step: 1%}
  economic_rate:
    label: {vi: Suất chiết khấu kinh tế, en: Economic discount rate}
    symbol: r_e
    value: 10%
    vary: {from: 8%, to: 12%, step: 1%}

working:
  yearly_total:
    label: {vi: Ngân lưu tổng đầu tư mỗi năm hoạt động, en: Total-investment flow in each operating year}
    symbol: CF^{T}_n
    formula: revenue - running_costs - taxes + subsidy
    unit: vnd_billion
  yearly_economy:
    label: {vi: Lợi ích ròng kinh tế mỗi năm hoạt động, en: Economic flow in each operating year}
    symbol: CF^{e}_n
    formula: revenue - running_costs + outside_benefit - outside_cost
    unit: vnd_billion
  owner_today:
    label: {vi: Ngân lưu chủ đầu tư năm 0, en: Owner's flow in year 0}
    symbol: CF^{E}_0
    formula: INDEX(owner_flows, 1)
    unit: vnd_billion
  owner_later:
    label: {vi: Ngân lưu chủ đầu tư năm 1–3, en: Owner's flows in years 1–3}
    symbol: CF^{E}_{1..3}
    formula: DROP(owner_flows, 1)
    unit: vnd_billion
  economy_today:
    label: {vi: Ngân lưu kinh tế năm 0, en: Economic flow in year 0}
    symbol: CF^{e}_0
    formula: INDEX(economy_flows, 1)
    unit: vnd_billion
  economy_later:
    label: {vi: Ngân lưu kinh tế năm 1–3, en: Economic flows in years 1–3}
    symbol: CF^{e}_{1..3}
    formula: DROP(economy_flows, 1)
    unit: vnd_billion

require:
  - loan <> investment / 2
  - MIN(owner_later) >= 10
  - ABS(owner_npv) >= 5
  - ABS(economy_npv) >= 5

steps:
  - id: interest
    title: {vi: Lãi vay, en: Interest}
    section: {vi: Lịch trả nợ, en: The loan schedule}
    ask: {vi: "Tiền lãi phải trả mỗi năm là bao nhiêu?", en: "How much interest is due in each year?"}
    symbol: Int
    formula: (loan - loan / 3 * {0, 1, 2}) * loan_rate
    unit: vnd_billion
    cells:
      - {vi: Năm 1, en: Year 1}
      - {vi: Năm 2, en: Year 2}
      - {vi: Năm 3, en: Year 3}
    hints:
      - {vi: "Dư nợ có giữ nguyên qua các năm không?", en: "Does the balance stay the same from year to year?"}
      - vi: Lãi tính trên dư nợ đầu năm. Cuối mỗi năm dư nợ giảm một phần ba khoản vay.
        en: Interest runs on the opening balance, which falls by a third of the loan at each year's end.
      - $$Int_n = \left[L - (n - 1)\,\dfrac{L}{3}\right] \times i$$.
    mistakes:
      - id: flat-interest
        label: {vi: tính lãi trên khoản vay ban đầu, en: charged interest on the whole loan}
        formula: loan * loan_rate * {1, 1, 1}
        say: {vi: Phần gốc đã trả thì không còn chịu lãi., en: Principal that has been repaid bears no more interest.}
      - id: closing-balance
        label: {vi: tính lãi trên dư nợ cuối năm, en: used the closing balance}
        formula: (loan - loan / 3 * {1, 2, 3}) * loan_rate
        say:
          vi: Gốc chỉ được trả vào cuối năm, nên cả năm dự án vẫn nợ số dư đầu năm.
          en: Principal is repaid only at the year's end, so the opening balance is owed all year.

  - id: debt_service
    title: {vi: Trả nợ gốc và lãi, en: Debt service}
    ask:
      vi: Mỗi năm dự án trả ngân hàng tổng cộng bao nhiêu?
      en: How much does the project pay the bank in all, each year?
    symbol: DS
    formula: loan / 3 + interest
    unit: vnd_billion
    cells:
      - {vi: Năm 1, en: Year 1}
      - {vi: Năm 2, en: Year 2}
      - {vi: Năm 3, en: Year 3}
    hints:
      - {vi: Mỗi kỳ trả nợ gồm hai phần., en: Each payment has two parts.}
      - vi: Cộng phần gốc bằng nhau với tiền lãi của năm đó.
        en: Add the equal instalment of principal to that year's interest.
      - $$DS_n = L / 3 + Int_n$$
    mistakes:
      - id: level-payment
        label: {vi: dùng niên kim đều, en: used a level annuity}
        formula: "-PMT(loan_rate, 3, loan) * {1, 1, 1}"
        say:
          vi: Hợp đồng này trả gốc đều, không phải tổng số tiền đều.
          en: This loan has equal principal, not equal total payments.
      - id: principal-only
        label: {vi: chỉ tính nợ gốc, en: counted only principal}
        formula: loan / 3 * {1, 1, 1}
        say: {vi: Ngân hàng còn thu cả tiền lãi., en: The bank collects interest too.}

  - id: total_flows
    title: {vi: Ngân lưu tổng đầu tư, en: Total-investment flows}
    section: {vi: Bốn quan điểm, en: Four viewpoints}
    ask:
      vi: Lập ngân lưu ròng theo quan điểm tổng đầu tư. Tiền chi ra mang dấu âm.
      en: Set out the net cash flows from the total-investment viewpoint. Outflows are negative.
    symbol: CF^{T}
    formula: HSTACK(-investment, yearly_total, yearly_total, yearly_total)
    unit: vnd_billion
    cells:
      - {vi: Năm 0, en: Year 0}
      - {vi: Năm 1, en: Year 1}
      - {vi: Năm 2, en: Year 2}
      - {vi: Năm 3, en: Year 3}
    hints:
      - vi: Quan điểm này gộp ngân hàng và chủ đầu tư làm một.
        en: This viewpoint treats the bank and the owner as one.
      - vi: Bỏ mọi khoản vay và trả nợ. Thuế và trợ cấp là tiền thật đối với dự án.
        en: Leave out all loan flows. Taxes and subsidies are real cash to the project.
      - $$CF^{T}_0 = -I_0$$; $$CF^{T}_n = R - C - T + Sub$$.
    mistakes:
      - id: deducted-interest
        label: {vi: trừ lãi vay, en: deducted interest}
        formula: HSTACK(-investment, revenue - running_costs - taxes + subsidy - interest)
        say:
          vi: Lãi vay chỉ chuyển tiền giữa hai bên cấp vốn, không đổi tổng của họ.
          en: Interest only moves cash between the two providers of capital.
      - id: no-subsidy
        label: {vi: bỏ sót trợ cấp, en: left out the subsidy}
        formula: HSTACK(-investment, (revenue - running_costs - taxes) * {1, 1, 1})
        say: {vi: Trợ cấp là tiền dự án thực sự nhận được., en: The subsidy is cash that the project really receives.}
      - id: no-taxes
        label: {vi: bỏ sót thuế, en: left out taxes}
        formula: HSTACK(-investment, (revenue - running_costs + subsidy) * {1, 1, 1})
        say:
          vi: Tiền đã nộp thuế không còn cho ngân hàng hay chủ đầu tư.
          en: Cash paid in tax is left for neither the bank nor the owner.

  - id: owner_flows
    title: {vi: Ngân lưu chủ đầu tư, en: Owner's flows}
    ask: {vi: Lập ngân lưu ròng theo quan điểm chủ đầu tư., en: Set out the net cash flows from the owner's viewpoint.}
    symbol: CF^{E}
    formula: total_flows + HSTACK(loan, -debt_service)
    unit: vnd_billion
    cells:
      - {vi: Năm 0, en: Year 0}
      - {vi: Năm 1, en: Year 1}
      - {vi: Năm 2, en: Year 2}
      - {vi: Năm 3, en: Year 3}
    hints:
      - {vi: "Với chủ đầu tư, ngân hàng là người ngoài.", en: "To the owner, the bank is an outsider."}
      - vi: Từ ngân lưu tổng đầu tư, cộng tiền vay khi nhận, và trừ cả gốc lẫn lãi khi trả.
        en: >-
          Start from the total-investment flows. Add the loan when it arrives, and deduct principal and interest when
          paid.
      - $$CF^{E}_0 = CF^{T}_0 + L$$; $$CF^{E}_n = CF^{T}_n - DS_n$$.
    mistakes:
      - id: loan-never-repaid
        label: {vi: nhận tiền vay mà không trả gốc, en: took the loan in but never repaid it}
        formula: total_flows + HSTACK(loan, -interest)
        say:
          vi: "Khoản vay mới được tính một nửa: tiền vào thì có, nợ gốc trả ra thì không."
          en: "The loan is only half included: it comes in, but its principal never goes out."
      - id: loan-never-received
        label: {vi: trả nợ mà không nhận tiền vay, en: repaid a loan that never came in}
        formula: total_flows + HSTACK(0, -debt_service)
        say:
          vi: Chủ đầu tư đang trả một khoản vay chưa hề nhận. Hãy xem lại năm 0.
          en: The owner is repaying a loan that never arrived. Look at year 0.
      - id: interest-free
        label: {vi: bỏ sót lãi vay, en: left out the interest}
        formula: total_flows + HSTACK(loan, interest - debt_service)
        say:
          vi: Ở quan điểm này, tiền lãi là một khoản chi thật.
          en: From this viewpoint, interest is a real outflow.

  - id: budget_flow
    title: {vi: Ngân lưu ngân sách, en: Budget's flow}
    ask:
      vi: Theo quan điểm ngân sách, ngân lưu ròng của mỗi năm hoạt động là bao nhiêu?
      en: From the budget's viewpoint, what is the net cash flow in each operating year?
    symbol: CF^{B}
    formula: taxes - subsidy
    unit: vnd_billion
    hints:
      - {vi: Chỉ nhìn vào tiền ra vào kho bạc., en: Look only at what enters and leaves the treasury.}
      - vi: Khoản chi của dự án cho nhà nước là khoản thu của ngân sách, và ngược lại.
        en: What the project pays the state is the budget's inflow, and the other way round.
      - $$CF^{B} = T - Sub$$
    mistakes:
      - id: taxes-only
        label: {vi: bỏ sót trợ cấp phải chi, en: left out the subsidy paid}
        formula: taxes
        say: {vi: Ngân sách cũng chi tiền cho dự án này., en: The budget also pays money to this project.}
      - id: added-subsidy
        label: {vi: coi trợ cấp là khoản thu, en: took the subsidy as income}
        formula: taxes + subsidy
        say:
          vi: Trợ cấp là khoản thu của dự án, nhưng là khoản chi của ngân sách.
          en: The subsidy is income to the project, but spending to the budget.

  - id: economy_flows
    title: {vi: Ngân lưu kinh tế, en: Economy's flows}
    ask:
      vi: Lập dòng lợi ích ròng theo quan điểm nền kinh tế.
      en: Set out the net flows from the economy's viewpoint.
    symbol: CF^{e}
    formula: HSTACK(-investment, yearly_economy, yearly_economy, yearly_economy)
    unit: vnd_billion
    cells:
      - {vi: Năm 0, en: Year 0}
      - {vi: Năm 1, en: Year 1}
      - {vi: Năm 2, en: Year 2}
      - {vi: Năm 3, en: Year 3}
    hints:
      - vi: Khoản nào chỉ chuyển từ túi này sang túi khác trong cùng một nước?
        en: Which sums only move from one pocket to another within the country?
      - vi: Bỏ thuế, trợ cấp và khoản vay. Thêm lợi ích và thiệt hại của những người ngoài dự án.
        en: Drop taxes, the subsidy and the loan. Add the gains and harms to people outside the project.
      - $$CF^{e}_0 = -I_0$$; $$CF^{e}_n = R - C + B_x - C_x$$.
    mistakes:
      - id: kept-transfers
        label: {vi: giữ thuế và trợ cấp, en: kept taxes and the subsidy}
        formula: HSTACK(-investment, (revenue - running_costs - taxes + subsidy + outside_benefit - outside_cost) * {1, 1, 1})
        say:
          vi: "Thuế và trợ cấp là chuyển giao: chúng không tạo ra hay tiêu tốn nguồn lực nào."
          en: "Taxes and subsidies are transfers: they neither make nor use up resources."
      - id: no-externalities
        label: {vi: bỏ sót ngoại tác, en: left out the externalities}
        formula: HSTACK(-investment, (revenue - running_costs) * {1, 1, 1})
        say:
          vi: Dòng sông và khói bụi không có hóa đơn, nhưng là lợi ích và chi phí thật của xã hội.
          en: The river and the smoke send no invoice, but they are real gains and costs to society.
      - id: benefit-only
        label: {vi: chỉ tính ngoại tác tích cực, en: counted only the good externality}
        formula: HSTACK(-investment, (revenue - running_costs + outside_benefit) * {1, 1, 1})
        say:
          vi: Thiệt hại của các hộ dân xung quanh cũng phải được tính.
          en: The harm to the neighbours counts as well.
    explain:
      vi: "Để kiểm tra: ngân lưu kinh tế bằng ngân lưu tổng đầu tư, cộng ngân lưu ngân sách, cộng ngoại tác ròng."
      en: >-
        As a check, the economic flow is the total-investment flow, plus that of the budget, plus the net externality.

  - id: owner_npv
    title: {vi: NPV của chủ đầu tư, en: Owner's NPV}
    tolerance: {absolute: 0.2}
    section: {vi: "Ai muốn dự án này?", en: "Who wants this project?"}
    ask: {vi: "NPV theo quan điểm chủ đầu tư là bao nhiêu?", en: "What is the NPV from the owner's viewpoint?"}
    symbol: NPV_E
    formula: owner_today + NPV(cost_of_equity, owner_later)
    unit: vnd_billion
    hints:
      - {vi: Mỗi quan điểm có suất chiết khấu riêng., en: Each viewpoint has its own discount rate.}
      - vi: Chiết khấu ngân lưu của chủ đầu tư theo mức họ yêu cầu. Năm 0 không chiết khấu.
        en: Discount the owner's flows at the owner's required return. Year 0 is not discounted.
      - $$NPV_E = \sum_{n=0}^{3} \dfrac{CF^{E}_n}{(1 + r_E)^n}$$.
    mistakes:
      - id: at-loan-rate
        label: {vi: chiết khấu bằng lãi suất vay, en: discounted at the loan rate}
        formula: owner_today + NPV(loan_rate, owner_later)
        say:
          vi: Chủ đầu tư được trả sau ngân hàng, nên đòi hỏi cao hơn lãi suất vay.
          en: The owner is paid after the bank, and so requires more than the loan rate.
      - id: discounted-year-zero
        label: {vi: chiết khấu cả năm 0, en: discounted year 0}
        formula: NPV(cost_of_equity, owner_flows)
        say:
          vi: Hàm NPV của Excel chiết khấu cả giá trị đầu tiên. Hãy để năm 0 ở ngoài.
          en: Excel's NPV discounts its first value. Keep year 0 outside it.

  - id: economy_npv
    title: {vi: NPV kinh tế, en: Economic NPV}
    tolerance: {absolute: 0.3}
    ask: {vi: "NPV theo quan điểm nền kinh tế là bao nhiêu?", en: "What is the NPV from the economy's viewpoint?"}
    symbol: NPV_e
    formula: economy_today + NPV(economic_rate, economy_later)
    unit: vnd_billion
    hints:
      - {vi: Vốn của xã hội có chi phí cơ hội riêng., en: Society's capital has its own opportunity cost.}
      - vi: Chiết khấu dòng lợi ích ròng kinh tế bằng suất chiết khấu kinh tế.
        en: Discount the economy's flows at the economic discount rate.
      - $$NPV_e = \sum_{n=0}^{3} \dfrac{CF^{e}_n}{(1 + r_e)^n}$$.
    mistakes:
      - id: at-owner-rate
        label: {vi: dùng suất sinh lợi của chủ đầu tư, en: used the owner's rate}
        formula: economy_today + NPV(cost_of_equity, economy_later)
        say:
          vi: Đó là mức chủ đầu tư yêu cầu, không phải chi phí vốn của nền kinh tế.
          en: That is what the owner requires, not the economy's cost of capital.
      - id: economy-year-zero
        label: {vi: chiết khấu cả vốn đầu tư ban đầu, en: discounted the investment}
        formula: NPV(economic_rate, economy_flows)
        say:
          vi: Vốn đầu tư được chi hôm nay, nên không chiết khấu.
          en: The investment is made today, so it is not discounted.

  - id: decision
    kind: choice
    title: {vi: Khuyến nghị, en: Recommendation}
    ask: {vi: "Bạn báo cáo với tỉnh thế nào?", en: "What do you report to the province?"}
    formula: IF(owner_npv > 0, IF(economy_npv > 0, "both", "owner-only"), IF(economy_npv > 0, "economy-only", "neither"))
    hints:
      - vi: "Đọc dấu của từng NPV: một cho biết có ai muốn làm, một cho biết có nên làm."
        en: >-
          Read the sign of each NPV: one says whether anyone will build it, and the other whether it should be built.
    options:
      - id: both
        text:
          vi: "Có lợi cho cả chủ đầu tư và xã hội: nên cấp phép"
          en: "It pays both the owner and society: approve it"
        why: {vi: Kết luận này cần cả hai NPV đều dương., en: That needs both NPVs to be positive.}
      - id: owner-only
        text:
          vi: "Chỉ chủ đầu tư có lợi: không nên ủng hộ như hiện tại"
          en: "It pays only the owner: do not back it as it stands"
        why:
          vi: Kết luận này cần NPV của chủ đầu tư dương và NPV kinh tế âm.
          en: That needs a positive NPV for the owner and a negative one for the economy.
      - id: economy-only
        text:
          vi: "Chỉ xã hội có lợi: cần thêm ưu đãi mới có người làm"
          en: "It pays only society: it needs more support"
        why:
          vi: Kết luận này cần NPV kinh tế dương và NPV của chủ đầu tư âm.
          en: That needs a positive NPV for the economy and a negative one for the owner.
      - id: neither
        text: {vi: "Không có lợi cho bên nào: nên dừng dự án", en: "It pays neither the owner nor society: drop it"}
        why: {vi: Kết luận này cần cả hai NPV đều âm., en: That needs both NPVs to be negative.}
    explain:
      vi: >-
        NPV của chủ đầu tư, {owner_npv}, cho biết có ai muốn làm không. NPV kinh tế, {economy_npv}, cho biết tỉnh có
        nên muốn dự án không.
      en: >-
        The owner's NPV, {owner_npv}, says whether anyone will build it. The economic NPV, {economy_npv}, says whether
        the province should want it.

  - id: half_loan
    kind: choice
    title: {vi: Khoản vay tính một nửa, en: The half-included loan}
    ask:
      vi: >-
        Một bản thẩm định khác ghi tiền vay là khoản thu ở năm 0 và trừ lãi hằng năm, nhưng không trừ nợ gốc. Bạn nhận
        xét gì?
      en: >-
        Another appraisal shows the loan as a year-0 inflow and deducts interest, but never the principal. What is
        your comment?
    show: 4
    hints:
      - vi: Trong bảng đó, ngân hàng có bao giờ lấy lại tiền không?
        en: In that table, does the bank ever get its money back?
    options:
      - id: gift
        text:
          vi: NPV bị thổi phồng, vì khoản vay đã biến thành quà tặng
          en: NPV is overstated, as the loan has turned into a gift
        right: true
      - id: all-or-none
        text: {vi: "Món vay phải tính đủ, hoặc bỏ hết", en: The loan's flows must be all in or all out}
        right: true
      - id: not-expense
        text: {vi: "Đúng, vì nợ gốc không phải là chi phí", en: "It is right, as principal is not an expense"}
        why:
          vi: Nợ gốc không phải chi phí kế toán, nhưng là tiền chi ra.
          en: Principal is no accounting expense, but it is cash going out.
      - id: understated
        text: {vi: "NPV bị tính thấp, vì lãi vay đã bị trừ", en: "NPV is understated, as interest is deducted"}
        why:
          vi: Tiền lãi nhỏ hơn nhiều so với khoản vay được nhận mà không phải trả.
          en: The interest is far less than a loan received and never repaid.
      - id: total-view
        text: {vi: Đó chính là ngân lưu theo quan điểm tổng đầu tư, en: That is simply the total-investment viewpoint}
        why:
          vi: Quan điểm tổng đầu tư không có khoản vay nào, dù vào hay ra.
          en: The total-investment view has no loan flows, in or out.
      - id: rate-covers
        text:
          vi: Không sao, vì suất chiết khấu đã tính phần nợ gốc phải trả
          en: It is harmless, as the discount rate allows for the principal
        why:
          vi: Chiết khấu không thể thay cho một khoản chi bị bỏ sót.
          en: Discounting cannot stand in for a missing outflow.
    explain:
      vi: >-
        Khoản vay hoặc nằm ngoài hoàn toàn (tổng đầu tư), hoặc được tính đủ cả tiền nhận, lãi và gốc (chủ đầu tư).
        Tính một nửa thì gần như dự án nào cũng trông có lãi.
      en: >-
        A loan is either wholly out (total investment) or wholly in, with proceeds, interest and principal (owner).
        Half of it can make almost any project look good.

  - id: relations
    kind: sort
    title: {vi: Quan hệ giữa các dự án, en: How projects relate}
    ask:
      vi: Tỉnh còn nhiều đề xuất khác và không thiếu vốn. Mỗi cặp dự án sau có quan hệ gì?
      en: The province has other proposals, and no shortage of funds. How is each pair related?
    show: 4
    hints:
      - vi: Làm dự án này có đòi hỏi, ngăn cản, hay không ảnh hưởng gì đến dự án kia?
        en: Does doing one require the other, rule it out, or leave it alone?
    groups:
      - id: independent
        text: {vi: Độc lập, en: Independent}
      - id: dependent
        text: {vi: Phụ thuộc, en: Dependent}
      - id: exclusive
        text: {vi: Loại trừ nhau, en: Mutually exclusive}
    items:
      - id: school
        text:
          vi: Một trường học ở huyện này và một khu chợ ở huyện khác
          en: A school in one district and a market in another
        group: independent
        why:
          vi: Có thể làm một, cả hai hoặc không làm, mà ngân lưu không đổi.
          en: Either, both or neither can be built, with no change in their flows.
      - id: lights
        text: {vi: Thay đèn đường và số hóa hồ sơ đất đai, en: New street lights and digital land records}
        group: independent
        why:
          vi: Hai việc này không dùng chung gì và không cần đến nhau.
          en: They share nothing, and neither needs the other.
      - id: line
        text:
          vi: Một trang trại điện gió và đường dây duy nhất nối nó với lưới
          en: A wind farm and the only line that links it to the grid
        group: dependent
        why:
          vi: Thiếu cái này thì cái kia vô dụng, nên phải thẩm định chung.
          en: Each is useless without the other, so they are appraised together.
      - id: road
        text: {vi: Một cảng mới và con đường dẫn vào cảng, en: A new port and its access road}
        group: dependent
        why:
          vi: Lợi ích của dự án này chỉ có khi dự án kia được làm.
          en: One's benefits arise only if the other is built.
      - id: site
        text:
          vi: Một bệnh viện hoặc một sân vận động trên cùng lô đất
          en: A hospital and a stadium, each needing the same plot
        group: exclusive
        why: {vi: Lô đất chỉ dùng được một lần., en: The plot can be used only once.}
      - id: crossing
        text:
          vi: Một cây cầu và một đường hầm cho cùng một nhu cầu qua sông
          en: A bridge and a tunnel, each able to carry all of one crossing's traffic
        group: exclusive
        why: {vi: Đó là hai cách đáp ứng cùng một nhu cầu., en: They are two ways to meet one need.}

charts:
  - id: viewpoints
    after: economy_flows
    title: {vi: Cùng một dự án qua ba quan điểm, en: The same project from three viewpoints}
    note:
      vi: Khoản vay làm chủ đầu tư bỏ ra ít hơn lúc đầu, và nhận về ít hơn sau đó.
      en: With the loan, the owner puts in less at first and takes out less later.
    x: {label: {vi: Năm, en: Year}, categories: ["0", "1", "2", "3"]}
    y: {label: {vi: Ngân lưu ròng, en: Net flow}, unit: vnd_billion}
    series:
      - {label: {vi: Tổng đầu tư, en: Total investment}, type: bar, y: total_flows}
      - {label: {vi: Chủ đầu tư, en: Owner}, type: bar, y: owner_flows}
      - {label: {vi: Nền kinh tế, en: Economy}, type: bar, y: economy_flows}

lesson:
  vi: >-
    Trước khi hỏi một dự án có tốt không, hãy hỏi **tốt cho ai**. Cùng một nhà máy có NPV {owner_npv} với chủ đầu tư
    và {economy_npv} với nền kinh tế, và đem về cho ngân sách {budget_flow} mỗi năm. Mỗi quan điểm vẽ một đường ranh
    giới: tiền đi qua ranh giới thì tính, tiền chuyển bên trong thì không. Hãy chọn một ranh giới, giữ nó đến cùng, và
    dùng suất chiết khấu của chính những người ở bên trong.
  en: >-
    Before asking whether a project is good, ask **good for whom**. The same plant has an NPV of {owner_npv} to its
    owner and {economy_npv} to the economy, and brings the budget {budget_flow} a year. Each viewpoint draws a
    boundary: what crosses it counts, and what moves inside it does not. Choose one boundary, keep to it, and use the
    discount rate of those inside it.
