format: 1
title: {vi: "Ngân lưu nào được tính?", en: "Which cash flows count?"}
topic: capital-budgeting
order: 20
minutes: 30
teaches:
  vi: >-
    Chỉ giữ ngân lưu tăng thêm: bỏ chi phí chìm, chi phí phân bổ và lãi vay, tính chi phí cơ hội, tác động phụ và vốn
    lưu động.
  en: >-
    Keep only incremental flows: drop sunk costs, allocations and interest, and count opportunity costs, side effects
    and working capital.
source:
  vi: >-
    Giá máy và chi phí lắp đặt gốc theo bài giảng của Nguyễn Minh Kiều, Chương trình Giảng dạy Kinh tế Fulbright,
    2004–2005. Các số liệu khác chỉ để minh họa.
  en: >-
    The published price and installation cost follow Nguyễn Minh Kiều's lecture at the Fulbright Economics Teaching
    Program, 2004–2005. The other figures are illustrative.

given:
  machine_price:
    label: {vi: Giá máy pha cà phê, en: Price of the coffee machine}
    symbol: P
    value: 1000
    unit: usd
    vary: {from: 900, to: 1300, step: 50}
  installation:
    label: {vi: Vận chuyển và lắp đặt, en: Delivery and installation}
    symbol: Inst
    value: 100
    unit: usd
    vary: {from: 75, to: 150, step: 25}
  survey:
    label: {vi: "Khảo sát khách hàng, đã trả tháng trước", en: "Customer survey, paid last month"}
    symbol: Sv
    value: 130
    unit: usd
    vary: {from: 110, to: 190, step: 20}
  fridge_value:
    label: {vi: "Tiền bán tủ lạnh cũ hôm nay, sau thuế", en: "What the idle fridge would sell for today, after tax"}
    symbol: Old
    value: 200
    unit: usd
    vary: {from: 180, to: 280, step: 20}
  working_capital:
    label: {vi: Cà phê và ly dự trữ, en: Stock of beans and cups}
    symbol: WC
    value: 150
    unit: usd
    vary: {from: 105, to: 175, step: 10}
  sales:
    label: {vi: Doanh thu cà phê mỗi năm, en: Coffee sales a year}
    symbol: S
    value: 1400
    unit: usd
    vary: {from: 1250, to: 1550, step: 50}
  running_costs:
    label: {vi: Nguyên liệu và nhân công mỗi năm, en: Ingredients and labour a year}
    symbol: C
    value: 600
    unit: usd
    vary: {from: 540, to: 640, step: 20}
  added_overhead:
    label: {vi: "Tiền điện, nước tăng thêm mỗi năm", en: Extra power and water a year}
    symbol: OH
    value: 80
    unit: usd
    vary: {from: 60, to: 90, step: 10}
  allocated_overhead:
    label: {vi: Chi phí quản lý hiện có được phân bổ mỗi năm, en: Existing overhead allocated a year}
    symbol: Al
    value: 210
    unit: usd
    vary: {from: 190, to: 250, step: 20}
  rent:
    label: {vi: Tiền cho thuê góc tiệm mỗi năm, en: Rent from the corner a year}
    symbol: Rent
    value: 140
    unit: usd
    vary: {from: 100, to: 150, step: 10}
  lost_sales:
    label: {vi: Doanh thu trà bị mất mỗi năm, en: Tea sales lost a year}
    symbol: S_t
    value: 300
    unit: usd
    vary: {from: 200, to: 350, step: 50}
  tea_margin:
    label: {vi: "Tỷ lệ lãi trên doanh thu trà, sau chi phí biến đổi", en: "Margin on tea, after variable costs"}
    symbol: m
    value: 40%
    vary: {from: 30%, to: 45%, step: 5%}
  interest:
    label: {vi: Lãi vay mỗi năm, en: Loan interest a year}
    symbol: I
    value: 70
    unit: usd
    vary: {from: 55, to: 85, step: 10}
  life:
    label: {vi: Vòng đời dự án, en: Life of the project}
    symbol: n
    value: 5
    unit: years
  tax_rate:
    label: {vi: Thuế suất, en: Tax rate}
    symbol: t
    value: 20%
  cost_of_capital:
    label: {vi: Chi phí vốn, en: Cost of capital}
    symbol: r
    value: 12%
    vary: {from: 10%, to: 14%, step: 1%}

working:
  depreciation:
    label: {vi: Khấu hao mỗi năm, en: Depreciation a year}
    symbol: Dep
    formula: asset_cost / life
    unit: usd

require:
  - added_profit >= 30
  - ABS(project_npv) >= 40

steps:
  - id: in_or_out
    kind: sort
    title: {vi: Tính hay không tính, en: In or out}
    section: {vi: Nguyên tắc, en: The principle}
    ask:
      vi: Khi thẩm định một dự án bất kỳ bằng chi phí vốn bình quân, khoản nào được đưa vào ngân lưu?
      en: When any project is appraised at the firm's cost of capital, which of these go into its cash flows?
    show: 8
    hints:
      - vi: So công ty khi có dự án với công ty khi không có dự án. Chi phí tài trợ đã nằm trong suất chiết khấu.
        en: >-
          Compare the firm with the project to the firm without it. Financing costs are already in the discount rate.
    groups:
      - id: in
        text: {vi: Tính, en: In}
      - id: out
        text: {vi: Không tính, en: Out}
    items:
      - id: delivery
        text: {vi: Phí vận chuyển và chạy thử thiết bị mới, en: Shipping and test runs for the new equipment}
        group: in
        why: {vi: Không có dự án thì không phải trả khoản này., en: Without the project this would not be paid.}
      - id: land
        text:
          vi: Giá thị trường của lô đất công ty đang có và sẽ dùng
          en: The market value of land that the firm owns and will use
        group: in
        why:
          vi: Dùng lô đất là từ bỏ số tiền bán hoặc cho thuê nó.
          en: Using the land gives up the money from selling or letting it.
      - id: side-effect
        text: {vi: Lợi nhuận mất đi ở sản phẩm cũ của công ty, en: Margin lost on the firm's older product}
        group: in
        why: {vi: Điều cần đo là thay đổi của cả công ty., en: What matters is the change for the whole firm.}
      - id: stock
        text: {vi: Hàng tồn kho tăng thêm, en: Extra inventory}
        group: in
        why:
          vi: Tiền bị giam lại, dù kế toán không coi đó là chi phí.
          en: Cash is tied up, even though accountants record no expense.
      - id: tax
        text: {vi: Thuế thu nhập trên lợi nhuận của dự án, en: Income tax on the project's profit}
        group: in
        why: {vi: Đây là tiền chi ra do dự án gây nên., en: It is cash paid because of the project.}
      - id: supervisor
        text: {vi: Lương một quản lý phải tuyển thêm, en: The pay of a supervisor who must be hired}
        group: in
        why:
          vi: Chi phí gián tiếp vẫn được tính nếu nó tăng vì dự án.
          en: Overhead counts when it rises because of the project.
      - id: research
        text: {vi: Chi phí nghiên cứu đã trả năm ngoái, en: Research paid for last year}
        group: out
        why:
          vi: "Quyết định hôm nay không lấy lại được khoản này: đó là chi phí chìm."
          en: "No decision today can bring it back: it is a sunk cost."
      - id: allocation
        text:
          vi: Một phần tiền thuê trụ sở, vốn không thay đổi
          en: A share of head-office rent, which will not change
        group: out
        why:
          vi: Phân bổ lại một chi phí không làm công ty chi thêm đồng nào.
          en: Reallocating a cost does not make the firm pay any more.
      - id: interest
        text: {vi: Lãi của khoản vay tài trợ dự án, en: Interest on the loan that funds the project}
        group: out
        why:
          vi: Suất chiết khấu đã tính chi phí này. Trừ nữa là tính hai lần.
          en: The discount rate already charges for it. Deducting it counts it twice.
      - id: book-value
        text: {vi: Giá mua mười năm trước của một nhà kho, en: What a warehouse cost ten years ago}
        group: out
        why:
          vi: Giá gốc là quá khứ. Điều đáng kể là hôm nay có thể dùng nhà kho vào việc gì khác.
          en: The old cost is history. What matters is the warehouse's other use today.
      - id: scrap
        text:
          vi: Một máy cũ bỏ không, không bán được và không có việc gì khác
          en: An idle machine that has no buyer and no other use
        group: out
        why: {vi: Dùng nó không khiến công ty phải từ bỏ điều gì., en: Using it makes the firm give up nothing.}
      - id: rival
        text:
          vi: Doanh thu sẽ mất vào tay đối thủ dù có dự án hay không
          en: Sales that a rival will take with or without the project
        group: out
        why: {vi: Khoản này như nhau trong cả hai trường hợp., en: That loss is the same either way.}

  - id: asset_cost
    title: {vi: Nguyên giá máy, en: Cost of the machine}
    section: {vi: Hôm nay, en: Today}
    ask:
      vi: Nguyên giá của máy pha cà phê, tức số tiền sẽ được khấu hao, là bao nhiêu?
      en: What is the full cost of the coffee machine, the sum that will be depreciated?
    symbol: K
    formula: machine_price + installation
    unit: usd
    hints:
      - vi: Một chiếc máy còn nằm ở kho người bán thì chưa pha được ly nào.
        en: A machine in the seller's warehouse makes no coffee.
      - vi: Nguyên giá gồm mọi chi phí để đưa máy vào trạng thái sẵn sàng sử dụng.
        en: An asset's cost includes all that it takes to make it ready for use.
      - $$K = P + Inst$$
    mistakes:
      - id: price-only
        label: {vi: bỏ sót vận chuyển và lắp đặt, en: left out delivery and installation}
        formula: machine_price
        say:
          vi: Chi phí đưa máy về và lắp đặt là một phần của nguyên giá.
          en: Getting the machine there and fitted is part of its cost.
      - id: with-survey
        label: {vi: đưa chi phí khảo sát vào nguyên giá, en: put the survey in the asset's cost}
        formula: machine_price + installation + survey
        say: {vi: Cuộc khảo sát không phải chi phí để có chiếc máy., en: The survey is no part of getting the machine.}

  - id: outlay
    title: {vi: Vốn đầu tư ban đầu, en: Initial outlay}
    ask:
      vi: Tính mọi khoản liên quan, dự án khiến tiệm tốn bao nhiêu ở năm 0? Nhập số dương.
      en: Counting all that is relevant, what does the project cost the bakery in year 0? Give a positive number.
    symbol: I_0
    formula: asset_cost + fridge_value + working_capital
    unit: usd
    hints:
      - vi: Nếu từ chối dự án, hôm nay tiệm sẽ có thêm bao nhiêu tiền?
        en: How much more cash would the bakery have today if it said no?
      - vi: Ngoài chiếc máy, hãy tính tiền nằm trong hàng dự trữ và số tiền bán tài sản mà tiệm phải từ bỏ.
        en: Besides the machine, count the cash tied up in stock and the sale that the bakery gives up.
      - $$I_0 = K + Old + WC$$
    mistakes:
      - id: counted-sunk
        label: {vi: tính chi phí chìm, en: counted the sunk cost}
        formula: asset_cost + fridge_value + working_capital + survey
        say:
          vi: Tiền khảo sát đã mất, dù tiệm quyết định thế nào.
          en: The survey money is gone, whatever the bakery decides.
      - id: free-fridge
        label: {vi: coi tài sản cũ là miễn phí, en: treated the old asset as free}
        formula: asset_cost + working_capital
        say:
          vi: Tủ lạnh đang bỏ không nhưng bán được. Dùng nó là từ bỏ số tiền ấy.
          en: The fridge is idle, but it could be sold. Using it gives that money up.
      - id: no-working-capital
        label: {vi: bỏ sót vốn lưu động, en: left out working capital}
        formula: asset_cost + fridge_value
        say:
          vi: Hàng dự trữ được thu hồi khi kết thúc, nhưng phải trả tiền ngay hôm nay.
          en: The stock comes back at the end, but it must be paid for today.
      - id: fridge-as-inflow
        label: {vi: coi giá tủ lạnh là khoản thu, en: took the fridge as an inflow}
        formula: asset_cost - fridge_value + working_capital
        say:
          vi: Có dự án thì tiệm giữ tủ lạnh, nên không thu được tiền bán.
          en: With the project the bakery keeps the fridge, so it does not get that money.

  - id: forgone
    title: {vi: Thu nhập bị mất, en: Income given up}
    section: {vi: Mỗi năm, en: Each year}
    ask:
      vi: Mỗi năm, quầy cà phê làm tiệm mất bao nhiêu thu nhập trước thuế từ các nguồn khác?
      en: How much pre-tax income from its other sources does the bakery lose each year to the coffee counter?
    symbol: F
    formula: rent + lost_sales * tea_margin
    unit: usd
    hints:
      - vi: Có hai nguồn thu nhập hiện nay sẽ giảm hoặc mất hẳn.
        en: Two of today's sources of income will shrink or stop.
      - vi: Tiền cho thuê mất toàn bộ. Với trà, tiệm mất doanh thu nhưng cũng đỡ được chi phí biến đổi.
        en: All the rent is lost. On tea, the bakery loses sales but also saves their variable costs.
      - $$F = Rent + S_t \times m$$
    mistakes:
      - id: whole-sales
        label: {vi: tính cả doanh thu trà, en: "counted lost sales, not lost margin"}
        formula: rent + lost_sales
        say:
          vi: Trà không bán thì cũng không phải pha. Tiệm chỉ mất phần lãi.
          en: Tea that is not sold need not be made. Only the margin is lost.
      - id: no-rent
        label: {vi: bỏ sót chi phí cơ hội, en: left out the opportunity cost}
        formula: lost_sales * tea_margin
        say:
          vi: "Góc tiệm không miễn phí: hiện nó đang đem lại tiền thuê."
          en: "The corner is not free: it earns rent today."
      - id: no-tea
        label: {vi: bỏ sót tác động lên trà, en: left out the lost tea}
        formula: rent
        say:
          vi: Một số khách mua cà phê vốn là khách mua trà của chính tiệm.
          en: Some coffee buyers are the bakery's own tea buyers.

  - id: added_profit
    title: {vi: Lợi nhuận trước thuế tăng thêm, en: Added profit before tax}
    ask:
      vi: Dự án làm lợi nhuận trước lãi vay và thuế của cả tiệm tăng bao nhiêu mỗi năm?
      en: By how much does the project raise the whole bakery's yearly profit before interest and tax?
    symbol: \Delta EBIT
    formula: sales - running_costs - added_overhead - forgone - depreciation
    unit: usd
    hints:
      - vi: "Với từng chi phí, hãy hỏi: không có dự án thì nó có khác đi không?"
        en: "Ask of each cost: would it be different without the project?"
      - vi: Trừ chi phí vận hành, chi phí gián tiếp thực sự tăng, thu nhập bị mất và khấu hao máy.
        en: Deduct running costs, the overhead that really rises, the income given up and the machine's depreciation.
      - $$\Delta EBIT = S - C - OH - F - K / n$$
    mistakes:
      - id: counted-allocation
        label: {vi: tính chi phí phân bổ, en: counted allocated overhead}
        formula: sales - running_costs - added_overhead - allocated_overhead - forgone - depreciation
        say:
          vi: Tiệm vẫn trả {allocated_overhead} đó dù có bán cà phê hay không.
          en: The bakery pays that {allocated_overhead} with or without coffee.
      - id: counted-interest
        label: {vi: trừ lãi vay, en: deducted interest}
        formula: sales - running_costs - added_overhead - forgone - depreciation - interest
        say:
          vi: Chi phí tài trợ nằm trong suất chiết khấu, không nằm ở đây.
          en: The cost of finance belongs in the discount rate, not here.
      - id: no-overhead
        label: {vi: bỏ sót chi phí gián tiếp tăng thêm, en: left out the added overhead}
        formula: sales - running_costs - forgone - depreciation
        say:
          vi: Hóa đơn điện, nước thực sự tăng vì dự án.
          en: The power and water bills really do rise because of the project.
      - id: no-depreciation
        label: {vi: không trừ khấu hao, en: left out depreciation}
        formula: sales - running_costs - added_overhead - forgone
        say:
          vi: Bước này tính lợi nhuận chịu thuế, nên phải trừ khấu hao.
          en: This is the profit that is taxed, so depreciation comes off.

  - id: yearly_flow
    title: {vi: Ngân lưu hằng năm, en: Yearly cash flow}
    ask:
      vi: Ngân lưu hoạt động tăng thêm sau thuế mỗi năm là bao nhiêu?
      en: What is the added operating cash flow each year, after tax?
    symbol: CF
    formula: added_profit * (1 - tax_rate) + depreciation
    unit: usd
    hints:
      - {vi: Lợi nhuận chưa phải là tiền., en: Profit is not yet cash.}
      - vi: Trừ thuế, rồi cộng lại chi phí không bằng tiền.
        en: Take off tax, then add back the expense that is not cash.
      - $$CF = \Delta EBIT\,(1 - t) + K / n$$
    mistakes:
      - id: no-add-back
        label: {vi: không cộng lại khấu hao, en: did not add back depreciation}
        formula: added_profit * (1 - tax_rate)
        say:
          vi: Chiếc máy đã được tính đủ ở năm 0. Giữ khấu hao là trả tiền máy hai lần.
          en: The machine was charged in full in year 0. Leaving depreciation in pays for it twice.
      - id: no-tax
        label: {vi: quên thuế, en: left out tax}
        formula: added_profit + depreciation
        say: {vi: Lợi nhuận tăng thêm kéo theo thuế tăng thêm., en: Added profit brings added tax.}

  - id: project_npv
    title: {vi: NPV, en: NPV}
    tolerance: {absolute: 1}
    section: {vi: Quyết định, en: The decision}
    ask: {vi: "NPV của quầy cà phê là bao nhiêu?", en: "What is the coffee counter's NPV?"}
    symbol: NPV
    formula: yearly_flow * (1 - (1 + cost_of_capital)^(-life)) / cost_of_capital + working_capital / (1 + cost_of_capital)^life - outlay
    unit: usd
    hints:
      - {vi: Năm cuối có thêm một khoản thu., en: The last year has one extra inflow.}
      - vi: Cộng hiện giá của dòng tiền đều và của vốn lưu động thu hồi, rồi trừ vốn đầu tư ban đầu.
        en: Add the present values of the annuity and of the working capital recovered, and take off the outlay.
      - $$NPV = CF \times \dfrac{1 - (1 + r)^{-n}}{r} + \dfrac{WC}{(1 + r)^n} - I_0$$.
    mistakes:
      - id: no-recovery
        label: {vi: không thu hồi vốn lưu động, en: did not recover working capital}
        formula: yearly_flow * (1 - (1 + cost_of_capital)^(-life)) / cost_of_capital - outlay
        say:
          vi: Khi dự án kết thúc, hàng dự trữ được dùng hết mà không phải mua lại.
          en: When the project ends, the stock is run down and not replaced.
      - id: recovery-undiscounted
        label: {vi: không chiết khấu vốn lưu động thu hồi, en: did not discount the recovery}
        formula: yearly_flow * (1 - (1 + cost_of_capital)^(-life)) / cost_of_capital + working_capital - outlay
        say: {vi: "Phải chờ {life} vốn lưu động mới quay về.", en: "The working capital comes back only after {life}."}
      - id: no-discounting
        label: {vi: không chiết khấu, en: did not discount}
        formula: yearly_flow * life + working_capital - outlay
        say: {vi: Tiền của các năm sau phải được quy về hôm nay., en: Later years' cash must be brought back to today.}

  - id: decision
    kind: choice
    title: {vi: Quyết định, en: Decision}
    ask: {vi: "Bạn khuyên chủ tiệm thế nào?", en: "What do you advise the owner?"}
    formula: IF(project_npv > 0, "open", "decline")
    hints:
      - vi: Chỉ những gì còn thay đổi được mới có tiếng nói trong quyết định.
        en: Only what can still be changed has a say in the decision.
    options:
      - id: open
        text: {vi: "Mở quầy, vì nó làm tiệm có giá trị hơn", en: "Open it, as it makes the bakery worth more"}
        why: {vi: Hãy xem lại dấu của NPV., en: Look again at the sign of the NPV.}
      - id: decline
        text: {vi: "Không mở, vì nó không bù được chi phí vốn", en: "Decline, as it does not cover its cost of capital"}
        why: {vi: Hãy xem lại dấu của NPV., en: Look again at the sign of the NPV.}
      - id: recoup
        text: {vi: "Mở quầy, để khỏi phí tiền khảo sát", en: "Open it, so that the survey is not wasted"}
        why:
          vi: Chi phí chìm không phải là lý do để làm, cũng không phải lý do để thôi.
          en: A sunk cost is no reason to go on, and no reason to stop.
      - id: overhead
        text:
          vi: Không mở, vì nó phải gánh chi phí quản lý chung
          en: Decline, as it must bear its share of overhead
        why:
          vi: Chi phí được phân bổ vẫn còn đó khi không có dự án.
          en: The allocated cost stays even without the project.
    explain:
      vi: NPV là {project_npv}, và đã gồm mọi thứ mà quyết định này làm thay đổi. Không cần lý do nào khác.
      en: The NPV is {project_npv}, and it already holds all that this decision changes. No other reason is needed.

  - id: used_asset
    kind: choice
    title: {vi: Tài sản đang được dùng, en: An asset in use}
    ask:
      vi: >-
        Giả sử tủ lạnh không bỏ không mà đang đựng bánh, và lấy nó đi thì phải mua tủ khác. Dự án phải chịu chi phí
        nào?
      en: >-
        Suppose the fridge were not idle but full of cakes, so that taking it meant buying another. What should the
        project be charged?
    show: 4
    hints:
      - vi: Khi đó, có dự án thì tiệm phải chi thêm khoản gì?
        en: What more would the bakery then pay because of the project?
    options:
      - id: replacement
        text: {vi: Chi phí mua tủ thay thế, en: The replacement's cost}
        right: true
      - id: extra
        text: {vi: Số tiền chi thêm để có chỗ đựng bánh, en: The extra cash spent to keep the cakes cold}
        right: true
      - id: nothing
        text: {vi: "Không gì cả, vì tiệm đã có tủ", en: "Nothing, as the bakery owns it"}
        why:
          vi: Đã sở hữu không có nghĩa là miễn phí, nếu tài sản còn công dụng khác.
          en: Owning an asset does not make it free, if it has another use.
      - id: original
        text: {vi: Giá mua ban đầu của chiếc tủ cũ, en: The price first paid for the old fridge}
        why: {vi: Giá mua ban đầu là chi phí chìm., en: The first price is a sunk cost.}
      - id: book
        text: {vi: Giá trị còn lại trên sổ sách, en: Its remaining book value}
        why:
          vi: Giá trị sổ sách không phải khoản tiền nào tiệm phải chi hay từ bỏ.
          en: Book value is not cash that the bakery pays or gives up.
      - id: both
        text: {vi: Giá mua tủ mới cộng với giá bán lại của tủ cũ, en: A new fridge plus the resale value of the old one}
        why:
          vi: Không có dự án thì tủ cũ vẫn đựng bánh chứ không được bán, nên tiệm không mất khoản tiền bán nào.
          en: Without the project the old one would hold cakes, not be sold, so no sale is given up.
      - id: half
        text: {vi: Một nửa giá tủ mới, en: Half of a new fridge}
        why:
          vi: Không có dự án thì tiệm không mua tủ nào, nên dự án gây ra toàn bộ khoản chi.
          en: Without the project no fridge is bought, so the project causes the whole payment.
    explain:
      vi: >-
        Chi phí của một tài sản sẵn có là điều công ty phải từ bỏ: giá bán nếu nó đang bỏ không, hoặc chi phí thay thế
        nếu nó đang được dùng.
      en: >-
        An asset already owned costs what the firm gives up: its sale price if it is idle, or its replacement if it is
        in use.

charts:
  - id: flows
    after: decision
    title: {vi: Ngân lưu tăng thêm của quầy cà phê, en: The coffee counter's incremental cash flows}
    note:
      vi: Tiền khảo sát, chi phí phân bổ và lãi vay không xuất hiện ở cột nào.
      en: The survey, the allocated overhead and the interest appear in none of the bars.
    x: {label: {vi: Năm, en: Year}, categories: ["0", "1", "2", "3", "4", "5"]}
    y: {label: {vi: Ngân lưu, en: Cash flow}, unit: usd}
    series:
      - label: {vi: Ngân lưu, en: Cash flow}
        type: bar
        y: HSTACK(-outlay, yearly_flow, yearly_flow, yearly_flow, yearly_flow, yearly_flow + working_capital)

lesson:
  vi: >-
    Chỉ cần một câu hỏi: **có dự án và không có dự án, tiền của cả doanh nghiệp khác nhau thế nào?** Câu hỏi ấy loại
    ra những khoản có hóa đơn hẳn hoi, như khảo sát và chi phí phân bổ, và đưa vào những khoản không ai xuất hóa đơn:
    chiếc tủ lạnh, và {forgone} thu nhập bị mất mỗi năm. Lãi vay đứng ngoài vì suất chiết khấu đã tính nó. Kết quả là
    bỏ ra {outlay} để nhận {yearly_flow} mỗi năm, với NPV {project_npv}.
  en: >-
    One question does it all: **how does the whole firm's cash differ with the project and without it?** It throws out
    costs that have invoices, like the survey and the allocated overhead, and brings in costs that nobody bills: the
    fridge, and {forgone} a year of lost income. Interest stays out because the discount rate charges for it. What
    remains is {outlay} spent for {yearly_flow} a year, with an NPV of {project_npv}.
