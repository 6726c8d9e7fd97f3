format: 1
title: {vi: Định giá doanh nghiệp nhà nước khi cổ phần hóa, en: Valuing a state firm for equitisation}
topic: share-valuation
order: 70
minutes: 30
teaches:
  vi: >-
    Quy định định giá khi cổ phần hóa đã thay đổi ra sao từ 1996 đến 2007, và cách tính phần vốn nhà nước theo phương
    pháp tài sản.
  en: >-
    How the valuation rules for equitisation changed from 1996 to 2007, and how the asset method finds the state's
    capital.
source:
  vi: >-
    Quy định được tóm lược, như tư liệu lịch sử, theo một bài giảng đại học Việt Nam về phân tích và định giá cổ
    phiếu. Doanh nghiệp và số liệu chỉ để minh họa.
  en: >-
    The rules are summarised, as history, after a Vietnamese university lecture on share analysis and valuation. The
    firm and its figures are illustrative.

given:
  book_assets:
    label: {vi: Tổng tài sản theo sổ sách, en: Total assets on the books}
    symbol: A_b
    value: 34
    unit: vnd_billion
    vary: {among: [24, 25, 26, 27, 28, 32, 33, 34, 35, 36]}
  new_prices:
    label: {vi: Giá mua mới hoặc xây mới, en: "Price when new, today"}
    symbol: P
    value: [18, 24, 5]
    unit: vnd_billion
    vary:
      each:
        - {from: 14, to: 22, step: 1}
        - {from: 20, to: 30, step: 1}
        - {from: 3, to: 7, step: 1}
    cells:
      - {vi: Nhà xưởng, en: Buildings}
      - {vi: Máy móc, en: Machinery}
      - {vi: Xe tải, en: Lorries}
  quality:
    label: {vi: Chất lượng còn lại, en: Remaining quality}
    symbol: q
    value: [60%, 40%, 70%]
    unit: percent
    vary:
      each:
        - {from: 55%, to: 75%, step: 5%}
        - {from: 30%, to: 45%, step: 5%}
        - {from: 55%, to: 80%, step: 5%}
    cells:
      - {vi: Nhà xưởng, en: Buildings}
      - {vi: Máy móc, en: Machinery}
      - {vi: Xe tải, en: Lorries}
  current_assets:
    label: {vi: "Tài sản ngắn hạn, đã đánh giá lại", en: "Current assets, revalued"}
    symbol: CA
    value: 11
    unit: vnd_billion
    vary: {from: 8, to: 13, step: 0.5}
  allotted_land:
    label: {vi: "Đất được giao: giá trị quyền sử dụng", en: "Allotted land: value of the right"}
    symbol: Land_a
    value: 9
    unit: vnd_billion
    vary: {from: 7, to: 12, step: 0.5}
  prepaid_land:
    label:
      vi: "Đất thuê đã trả tiền một lần: giá trị quyền sử dụng"
      en: "Land with its lease prepaid: value of the right"
    symbol: Land_p
    value: 4
    unit: vnd_billion
    vary: {from: 2, to: 5, step: 0.5}
  rented_land:
    label:
      vi: "Đất thuê trả tiền hằng năm: giá thị trường của lô đất"
      en: "Land rented yearly: market price of the plot"
    symbol: Land_r
    value: 15
    unit: vnd_billion
    vary: {from: 13, to: 20, step: 0.5}
  liabilities:
    label: {vi: "Nợ phải trả, chưa gồm các quỹ", en: "Liabilities, apart from the funds"}
    symbol: L
    value: 17
    unit: vnd_billion
    vary: {from: 12, to: 19, step: 0.5}
  welfare_funds:
    label: {vi: "Quỹ khen thưởng, phúc lợi", en: Reward and welfare funds}
    symbol: F_w
    value: 1.5
    unit: vnd_billion
    vary: {from: 1.2, to: 2.4, step: 0.1}
  non_business_funds:
    label: {vi: Nguồn kinh phí sự nghiệp, en: Non-business funds}
    symbol: F_n
    value: 0.6
    unit: vnd_billion
    vary: {from: 0.4, to: 1, step: 0.1}
  short_yield:
    label: {vi: Lãi suất tín phiếu kho bạc một năm, en: One-year treasury bill rate}
    symbol: y_1
    value: 7%
    vary: {from: 6%, to: 7.5%, step: 0.25%}
  five_year_yield:
    label: {vi: Lãi suất trái phiếu chính phủ năm năm, en: Five-year government bond rate}
    symbol: y_5
    value: 8.5%
    vary: {from: 8%, to: 9%, step: 0.25%}
  loan_rate:
    label: {vi: Lãi suất doanh nghiệp vay ngân hàng, en: The firm's bank loan rate}
    symbol: r_L
    value: 12%
    vary: {from: 11%, to: 13%, step: 0.5%}
  risk_premium:
    label: {vi: Phần bù rủi ro, en: Risk premium}
    symbol: RP
    value: 6%
    vary: {from: 5%, to: 8%, step: 0.5%}

steps:
  - id: decrees
    kind: sort
    title: {vi: Các nghị định, en: The decrees}
    section: {vi: Luật chơi thay đổi, en: The rules change}
    ask:
      vi: Mỗi tình huống sau có thể xảy ra sớm nhất ở giai đoạn nào?
      en: In which period could each of these first have happened?
    show: 4
    hints:
      - vi: "Theo dõi hai điều qua từng nghị định: ai định giá, và bằng phương pháp nào."
        en: "Follow two things through the decrees: who values, and by which method."
    groups:
      - id: early
        text: {vi: Nghị định 28/1996 và 44/1998, en: Decrees 28/1996 and 44/1998}
      - id: middle
        text: {vi: Nghị định 64/2002, en: Decree 64/2002}
      - id: late
        text: {vi: Nghị định 187/2004, en: Decree 187/2004}
    items:
      - id: council
        text: {vi: Một hội đồng gồm các cán bộ ấn định giá trị nhà máy, en: A panel of officials sets a factory's value}
        group: early
        why:
          vi: Hội đồng định giá có từ những ngày đầu cổ phần hóa.
          en: Valuation councils date from the first days of equitisation.
      - id: inventory
        text:
          vi: Giá trị được tính bằng cách kiểm kê và đánh giá lại tài sản
          en: A value is reached by listing and repricing the assets
        group: early
        why: {vi: Phương pháp tài sản là phương pháp lâu đời nhất., en: The asset method is the oldest one.}
      - id: auditor
        text: {vi: Một công ty kiểm toán được thuê thay cho hội đồng, en: An audit firm is hired in place of a council}
        group: middle
        why:
          vi: Tổ chức bên ngoài được phép định giá trước khi điều đó trở thành bắt buộc.
          en: Outside valuers were allowed before they were required.
      - id: forecast
        text:
          vi: Một công ty dịch vụ được định giá theo thu nhập tương lai
          en: A service firm is valued on its future income
        group: middle
        why: {vi: Hãy tìm thời điểm phương pháp thứ hai được bổ sung., en: Look for when a second method was added.}
      - id: must-hire
        text:
          vi: Một doanh nghiệp lớn buộc phải thuê tổ chức định giá
          en: A large firm has no choice but to hire a valuer
        group: late
        why:
          vi: Được phép thuê và buộc phải thuê là hai bước khác nhau.
          en: Being allowed to hire and having to hire were separate stages.
      - id: no-council
        text:
          vi: Một bộ muốn lập hội đồng định giá nhưng không còn được phép
          en: A ministry wants a valuation council, but may no longer form one
        group: late
        why:
          vi: Có một thời gian hội đồng và tổ chức bên ngoài cùng tồn tại.
          en: For a while councils and outside valuers existed side by side.

  - id: valuer
    kind: choice
    title: {vi: Ai định giá, en: Who values it}
    ask:
      vi: Theo ngưỡng tài sản có từ Nghị định 187/2004, ai định giá doanh nghiệp này?
      en: Under the asset threshold that Decree 187/2004 brought in, who values this firm?
    formula: IF(book_assets > 30, "required", "optional")
    hints:
      - vi: Ngưỡng được xét trên sổ sách, trước khi đánh giá lại.
        en: The threshold looks at the books, before any revaluation.
    options:
      - id: required
        text: {vi: Bắt buộc là một tổ chức định giá bên ngoài, en: "An outside valuer, which it must hire"}
        why:
          vi: So tổng tài sản theo sổ sách với ngưỡng quy định.
          en: Compare total assets on the books with the threshold.
      - id: optional
        text: {vi: Không bắt buộc phải thuê tổ chức định giá, en: It is not obliged to hire a valuer}
        why:
          vi: So tổng tài sản theo sổ sách với ngưỡng quy định.
          en: Compare total assets on the books with the threshold.
      - id: council
        text: {vi: Bắt buộc là một hội đồng định giá của nhà nước, en: "A state valuation council, by law"}
        why:
          vi: Đến thời điểm này, hội đồng định giá đã bị bãi bỏ.
          en: By this time the councils had been abolished.
    explain:
      vi: >-
        Tài sản theo sổ sách là {book_assets}, so với ngưỡng 30 tỷ đồng. Phải xét theo sổ sách, vì lúc chọn người định
        giá thì chưa có giá trị đánh giá lại.
      en: >-
        Book assets are {book_assets}, against a threshold of 30 billion đ. The books must decide, since no
        revaluation exists when the valuer is chosen.

  - id: fixed_assets
    title: {vi: Tài sản cố định đánh giá lại, en: "Fixed assets, revalued"}
    section: {vi: Phương pháp tài sản, en: The asset method}
    ask:
      vi: Giá trị thực tế của từng nhóm tài sản cố định là bao nhiêu?
      en: What is each group of fixed assets worth under the rules?
    symbol: FA
    formula: new_prices * quality
    unit: vnd_billion
    cells:
      - {vi: Nhà xưởng, en: Buildings}
      - {vi: Máy móc, en: Machinery}
      - {vi: Xe tải, en: Lorries}
    hints:
      - {vi: Quy định không dùng giá gốc trên sổ sách., en: The rules do not use the cost on the books.}
      - vi: Lấy giá của một tài sản mới tương đương, rồi chỉ giữ phần chất lượng còn lại.
        en: Take the price of a like asset when new, and keep only the part of its quality that remains.
      - $$FA_i = P_i \times q_i$$
    mistakes:
      - id: worn-part
        label: {vi: tính phần đã hao mòn, en: valued the worn-out part}
        formula: new_prices * (1 - quality)
        say:
          vi: Tỷ lệ đã cho là phần còn lại, không phải phần đã hao mòn.
          en: The percentage given is what remains, not what has worn away.
      - id: as-new
        label: {vi: tính như tài sản mới, en: valued them as new}
        formula: new_prices
        say:
          vi: Các tài sản này đã qua sử dụng, nên không đáng giá như mới.
          en: These assets are used, so they are not worth their price when new.

  - id: land_value
    title: {vi: Giá trị đất được tính, en: Land that counts}
    ask:
      vi: Bao nhiêu giá trị quyền sử dụng đất được tính vào giá trị doanh nghiệp?
      en: How much land value counts towards the firm's value?
    symbol: Land
    formula: allotted_land + prepaid_land
    unit: vnd_billion
    hints:
      - vi: Với lô đất nào doanh nghiệp đã nắm quyền sử dụng cho nhiều năm tới?
        en: For which plots does the firm already hold the right for years to come?
      - vi: "Lô đất phải trả tiền thuê từng năm không phải là tài sản: chủ mới vẫn phải tiếp tục trả."
        en: "A plot that is paid for year by year is no asset: the new owners must go on paying."
      - $$Land = Land_a + Land_p$$
    mistakes:
      - id: all-land
        label: {vi: tính cả đất thuê hằng năm, en: counted land rented yearly}
        formula: allotted_land + prepaid_land + rented_land
        say:
          vi: "Người mua sẽ phải trả cho lô đất thuê hằng năm hai lần: trong giá cổ phần, rồi bằng tiền thuê."
          en: "Buyers would pay twice for the plot rented yearly: in the share price, and again in rent."
      - id: allotted-only
        label: {vi: bỏ sót đất thuê đã trả trước, en: left out the prepaid lease}
        formula: allotted_land
        say:
          vi: Tiền thuê đã trả trước cho cả thời hạn là một quyền có giá trị.
          en: A lease paid in advance for its whole term is a right with a value.

  - id: firm_value
    title: {vi: Giá trị thực tế của doanh nghiệp, en: Revalued assets}
    ask:
      vi: Tổng giá trị tài sản sau khi đánh giá lại là bao nhiêu?
      en: What are the firm's total assets after revaluation?
    symbol: A
    formula: current_assets + land_value + SUM(fixed_assets)
    unit: vnd_billion
    hints:
      - {vi: Doanh nghiệp có ba loại tài sản., en: The firm has three kinds of asset.}
      - vi: Cộng tài sản cố định, tài sản ngắn hạn và phần đất được tính. Chưa trừ gì cả.
        en: Add fixed assets, current assets and the land that counts. Deduct nothing yet.
      - $$A = CA + Land + \sum FA_i$$
    mistakes:
      - id: no-current
        label: {vi: bỏ sót tài sản ngắn hạn, en: left out current assets}
        formula: SUM(fixed_assets) + land_value
        say:
          vi: Tiền, khoản phải thu và hàng tồn kho cũng được chuyển sang công ty cổ phần.
          en: Cash, receivables and stock pass to the new company too.
      - id: no-land
        label: {vi: bỏ sót đất, en: left out the land}
        formula: SUM(fixed_assets) + current_assets
        say:
          vi: Bỏ quyền sử dụng đất ra ngoài là bán rẻ tài sản nhà nước.
          en: Leaving out the land rights would sell the state's property cheap.

  - id: state_capital
    title: {vi: Phần vốn nhà nước, en: State capital}
    ask:
      vi: Giá trị thực tế phần vốn nhà nước tại doanh nghiệp là bao nhiêu?
      en: What is the state's capital in the firm worth?
    symbol: K
    formula: firm_value - liabilities - welfare_funds - non_business_funds
    unit: vnd_billion
    hints:
      - vi: Ngoài nhà nước, còn ai có quyền đối với các tài sản này?
        en: Who besides the state has a claim on these assets?
      - vi: Trừ phần của chủ nợ, các quỹ của người lao động, và kinh phí được cấp cho nhiệm vụ ngoài kinh doanh.
        en: Take off the creditors' claims, the employees' funds, and money granted for non-business tasks.
      - $$K = A - L - F_w - F_n$$
    mistakes:
      - id: kept-funds
        label: {vi: không trừ các quỹ, en: did not deduct the funds}
        formula: firm_value - liabilities
        say:
          vi: Các quỹ này không phải vốn kinh doanh của nhà nước, nên không được đem bán.
          en: The funds are not the state's business capital, so they are not for sale.
      - id: kept-non-business
        label: {vi: không trừ kinh phí sự nghiệp, en: did not deduct non-business funds}
        formula: firm_value - liabilities - welfare_funds
        say:
          vi: Còn một khoản nữa được cấp cho mục đích khác ngoài kinh doanh.
          en: One more balance was granted for purposes other than the business.
      - id: from-books
        label: {vi: dùng tài sản theo sổ sách, en: used book assets}
        formula: book_assets - liabilities - welfare_funds - non_business_funds
        say:
          vi: Đó là vốn nhà nước theo sổ sách. Quy định yêu cầu giá trị đã đánh giá lại.
          en: That is the state's capital on the books. The rules call for revalued assets.

  - id: discount_rate
    title: {vi: Suất chiết khấu, en: Discount rate}
    section: {vi: Phương pháp dòng tiền chiết khấu, en: The DCF method}
    ask:
      vi: Nếu đối chiếu bằng phương pháp DCF theo quy định, bạn dùng suất chiết khấu nào?
      en: If you cross-checked by the DCF method of the rules, what discount rate would you use?
    symbol: r
    formula: five_year_yield + risk_premium
    unit: percent
    hints:
      - vi: Quy định chỉ rõ lãi suất nào được coi là phi rủi ro.
        en: The rules name the rate that counts as risk-free.
      - vi: Bắt đầu từ trái phiếu chính phủ đúng kỳ hạn, rồi cộng phần bù cho rủi ro.
        en: Start from the government bond of the right term, and add the reward for risk.
      - $$r = y_5 + RP$$
    mistakes:
      - id: short-rate
        label: {vi: dùng lãi suất một năm, en: used the one-year rate}
        formula: short_yield + risk_premium
        say:
          vi: Một năm là quá ngắn so với dòng tiền được định giá, và không phải kỳ hạn quy định.
          en: One year is too short for these cash flows, and is not the term in the rules.
      - id: bank-rate
        label: {vi: dùng lãi suất vay ngân hàng, en: started from the loan rate}
        formula: loan_rate + risk_premium
        say:
          vi: Lãi suất vay đã chứa rủi ro của doanh nghiệp, nên không phải lãi suất phi rủi ro.
          en: The loan rate already prices the firm's risk, so it is not risk-free.
      - id: no-premium
        label: {vi: quên phần bù rủi ro, en: left out the risk premium}
        formula: five_year_yield
        say:
          vi: Vốn góp vào một nhà máy rủi ro hơn cho chính phủ vay.
          en: A stake in a factory is riskier than a loan to the government.

  - id: methods
    kind: choices
    title: {vi: Hai phương pháp, en: The two methods}
    ask:
      vi: Những nhận định nào đúng với việc định giá theo Nghị định 109/2007?
      en: Which statements are true of a valuation under Decree 109/2007?
    show: 5
    hints:
      - vi: Một phương pháp nhìn vào những gì đang có, phương pháp kia nhìn vào những gì sẽ kiếm được.
        en: One method looks at what is there, and the other at what it will earn.
    options:
      - id: same-two
        text: {vi: Hai phương pháp chính vẫn như năm 2002, en: The two main methods are those of 2002}
        right: true
        why:
          vi: Nghị định 109/2007 giữ phương pháp tài sản và DCF.
          en: Decree 109/2007 kept the asset method and DCF.
      - id: record
        text:
          vi: DCF khó áp dụng cho doanh nghiệp mới hoạt động hai năm
          en: DCF is hard to apply to a firm only two years old
        right: true
        why:
          vi: Phương pháp này cần số liệu của năm năm đã qua.
          en: The method calls for five past years of accounts.
      - id: plan
        text: {vi: Kế hoạch lạc quan hơn làm giá trị DCF cao hơn, en: A rosier plan gives a higher DCF value}
        right: true
        why:
          vi: Dự báo dựa trên kế hoạch ba đến năm năm của doanh nghiệp.
          en: The forecast rests on the firm's plan for three to five years.
      - id: judgement
        text: {vi: Giá trị tài sản tùy thuộc nhận định về hao mòn, en: The asset value depends on a judgement of wear}
        right: true
        why:
          vi: Chất lượng còn lại là con số do người định giá ước lượng.
          en: Remaining quality is the valuer's estimate.
      - id: only-dcf
        text: {vi: DCF đã thay thế hoàn toàn phương pháp tài sản, en: DCF has wholly replaced the asset method}
        why: {vi: DCF được bổ sung bên cạnh phương pháp cũ., en: DCF was added beside the older method.}
      - id: ten-years
        text: {vi: DCF đòi hỏi kế hoạch chi tiết cho mười năm, en: DCF needs a detailed plan for ten years}
        why: {vi: Kế hoạch mà quy định yêu cầu ngắn hơn nhiều., en: The plan that the rules ask for is much shorter.}
      - id: historic
        text:
          vi: Máy móc được tính theo giá mua ban đầu trừ khấu hao
          en: Machines count at their first cost less depreciation
        why:
          vi: Đó là giá trị sổ sách, chính là thứ việc đánh giá lại thay thế.
          en: That is book value, the very thing that revaluation replaces.
      - id: agree
        text: {vi: Hai phương pháp luôn cho ra cùng một kết quả, en: The two methods always agree}
        why:
          vi: Cùng một khối tài sản có thể sinh lợi rất khác nhau.
          en: The same assets can earn very different incomes.

charts:
  - id: claims
    after: state_capital
    title: {vi: Tài sản đã đánh giá lại thuộc về ai, en: Who owns the revalued assets}
    note:
      vi: Nợ và các quỹ là cố định, nên mỗi đồng định giá sai đều rơi vào phần vốn nhà nước.
      en: Liabilities and funds are fixed, so every dong of error in the valuation falls on the state's capital.
    x:
      label: {vi: Quyền đối với tài sản, en: Claim}
      categories:
        - {vi: Chủ nợ, en: Creditors}
        - {vi: Các quỹ, en: Funds}
        - {vi: Nhà nước, en: The state}
    y: {label: {vi: Giá trị, en: Value}, unit: vnd_billion}
    series:
      - label: {vi: Giá trị, en: Value}
        type: bar
        y: [liabilities, welfare_funds + non_business_funds, state_capital]

lesson:
  vi: >-
    Trong hơn mười năm, việc định giá chuyển từ hội đồng sang tổ chức chuyên nghiệp, và từ chỉ đếm tài sản sang xét cả
    thu nhập. Ở đây {book_assets} tài sản trên sổ sách trở thành {firm_value}, trong đó {state_capital} là của nhà
    nước. Kết quả phụ thuộc nhiều vào hai điều: nhận định về chất lượng còn lại, và hình thức pháp lý của đất. Lô đất
    trị giá {rented_land} không được tính đồng nào. Đây là **lịch sử**: với một thương vụ hôm nay, hãy tra cứu quy
    định hiện hành.
  en: >-
    In little over ten years, valuation moved from councils to professionals, and from counting assets to weighing
    income too. Here {book_assets} of book assets became {firm_value}, of which {state_capital} is the state's. Much
    turns on two things: a judgement of remaining quality, and the legal form of the land. A plot worth {rented_land}
    counted for nothing. This is **history**: for a deal today, look up the rules now in force.
