format: 1
title: {vi: "Phân tích cơ bản: từ nền kinh tế đến công ty", en: "Fundamental analysis: from the economy to the company"}
topic: share-analysis
order: 20
minutes: 30
teaches:
  vi: Đi từ vĩ mô qua ngành đến công ty, và dùng chuỗi lập luận đó để kiểm tra một kế hoạch doanh thu.
  en: Reason from the economy through the industry to the company, and use that chain to test a sales plan.
source:
  vi: Ngành, các công ty và số liệu chỉ để minh họa.
  en: The industry, its firms and their figures are illustrative.

given:
  firm_sales:
    label: {vi: Doanh thu năm nay của sáu công ty trong ngành, en: This year's sales of the industry's six firms}
    symbol: S
    value: [5200, 3100, 1800, 1200, 700, 500]
    unit: vnd_billion
    vary:
      each:
        - {from: 3300, to: 5700, step: 100}
        - {from: 2400, to: 3200, step: 100}
        - {from: 1500, to: 2200, step: 100}
        - {from: 1000, to: 1400, step: 100}
        - {from: 600, to: 900, step: 50}
        - {from: 300, to: 550, step: 50}
    cells:
      - A
      - B
      - C
      - D
      - E
      - F
  gdp_growth:
    label: {vi: Tăng trưởng GDP thực năm tới, en: Real GDP growth next year}
    symbol: g_Y
    value: 6%
    vary: {from: 4.5%, to: 7.5%, step: 0.5%}
  sensitivity:
    label:
      vi: Sản lượng ngành tăng bao nhiêu % khi GDP tăng 1%
      en: Percent growth in industry volume for 1% of GDP growth
    symbol: \varepsilon
    value: 1.5
    unit: number
    vary: {from: 1.2, to: 1.8, step: 0.1}
  price_rise:
    label: {vi: Mức tăng giá bán năm tới, en: Rise in selling prices next year}
    symbol: \pi
    value: 4%
    vary: {from: 3%, to: 6%, step: 0.5%}
  planned_growth:
    label: {vi: Tăng trưởng doanh thu theo kế hoạch của B, en: Sales growth in B's plan}
    symbol: g_B
    value: 22%
    vary: {from: 6%, to: 24%, step: 1%}
  threshold:
    label: {vi: Ngưỡng HHI quỹ coi là tập trung cao, en: HHI above which the fund calls an industry highly concentrated}
    symbol: H^*
    value: 2500
    unit: number

working:
  industry_sales:
    label: {vi: Doanh thu toàn ngành, en: Industry sales}
    symbol: S_{\Sigma}
    formula: SUM(firm_sales)
    unit: vnd_billion

require:
  - ABS(concentration - threshold) >= 80
  - ABS(planned_growth - industry_growth) >= 3%

steps:
  - id: approach
    kind: sort
    title: {vi: Hai hướng phân tích, en: Two directions}
    section: {vi: Bắt đầu từ đâu, en: Where to start}
    ask:
      vi: Mỗi cách làm sau là phân tích từ trên xuống hay từ dưới lên?
      en: Is each of these top-down or bottom-up analysis?
    show: 4
    hints:
      - {vi: Hãy xem người phân tích nhìn vào điều gì đầu tiên., en: Ask what the analyst looks at first.}
    groups:
      - id: top-down
        text: {vi: Từ trên xuống, en: Top-down}
      - id: bottom-up
        text: {vi: Từ dưới lên, en: Bottom-up}
    items:
      - id: rates
        text:
          vi: Dự báo lãi suất giảm, rồi tìm ngành hưởng lợi
          en: Forecast lower rates, then look for industries that gain
        group: top-down
        why: {vi: Điểm xuất phát ở đây là một dự báo vĩ mô., en: This starts from a forecast for the whole economy.}
      - id: country
        text:
          vi: Chọn quốc gia, rồi chọn ngành, sau cùng chọn cổ phiếu
          en: Pick a country, then a sector, and a share last
        group: top-down
        why: {vi: Công ty chỉ xuất hiện ở bước cuối., en: The company appears only at the last stage.}
      - id: budget
        text:
          vi: Thấy đầu tư công tăng nên xem xét các công ty thép
          en: See public investment rising, and so study steel makers
        group: top-down
        why:
          vi: Ý tưởng đến từ chính sách tài khóa, không từ một công ty.
          en: The idea came from fiscal policy, not from a company.
      - id: screen
        text:
          vi: Lọc cổ phiếu có ROE cao và P/E thấp, bất kể ngành nào
          en: Screen for high ROE and low P/E in any industry
        group: bottom-up
        why: {vi: Bộ lọc bắt đầu từ số liệu của từng công ty., en: The screen starts with each company's own figures.}
      - id: visit
        text:
          vi: Thăm một nhà máy tốt, rồi mới xét triển vọng ngành
          en: Admire a well-run plant, then check its industry's outlook
        group: bottom-up
        why:
          vi: Ngành có được xét, nhưng chỉ sau khi đã chọn công ty.
          en: The industry is checked, but only after the company is found.
      - id: hidden-land
        text:
          vi: Tìm ra lô đất bị định giá thấp trong một báo cáo tài chính
          en: Spot undervalued land in one firm's accounts
        group: bottom-up
        why: {vi: Phát hiện này không cần đến dự báo vĩ mô nào., en: This finding needed no economic forecast.}

  - id: factors
    kind: sort
    title: {vi: Ba tầng yếu tố, en: Three levels of factor}
    ask:
      vi: Xếp mỗi ghi chú của bạn vào đúng tầng phân tích.
      en: File each of your notes under its level of analysis.
    show: 7
    hints:
      - vi: Điều này tác động đến mọi doanh nghiệp, mọi hãng sơn, hay chỉ riêng B?
        en: Does it touch every business, every paint maker, or B alone?
    groups:
      - id: economy
        text: {vi: Nền kinh tế, en: Economy}
      - id: industry
        text: {vi: Ngành, en: Industry}
      - id: company
        text: {vi: Công ty, en: Company}
    items:
      - id: policy-rate
        text: {vi: Ngân hàng Nhà nước hạ lãi suất điều hành, en: The central bank cuts its policy rate}
        group: economy
        why:
          vi: Lãi suất thay đổi chi phí vốn của mọi ngành.
          en: Interest rates change the cost of capital in every industry.
      - id: inflation
        text: {vi: Chỉ số giá tiêu dùng tăng nhanh, en: Consumer prices are rising faster}
        group: economy
        why: {vi: Chỉ số này đo mặt bằng giá của cả nước., en: That index measures prices across the country.}
      - id: currency
        text: {vi: Đồng Việt Nam giảm giá so với đô la, en: The dong weakens against the dollar}
        group: economy
        why:
          vi: Tỷ giá là biến số chung, dù mỗi ngành chịu ảnh hưởng khác nhau.
          en: The exchange rate is common to all, though industries feel it differently.
      - id: deficit
        text: {vi: Thâm hụt ngân sách mở rộng, en: The budget deficit widens}
        group: economy
        why: {vi: Chính sách tài khóa tác động đến tổng cầu., en: Fiscal policy acts on demand as a whole.}
      - id: standard
        text: {vi: Quy chuẩn mới giới hạn hàm lượng chì trong sơn, en: A new standard limits lead in paint}
        group: industry
        why:
          vi: Quy định do nhà nước ban hành, nhưng chỉ áp dụng cho một loại sản phẩm.
          en: The state issues the rule, but it covers one kind of product.
      - id: capacity
        text: {vi: Tổng công suất sơn vượt xa nhu cầu, en: Paint capacity far exceeds demand}
        group: industry
        why:
          vi: Dư cung ép giá của mọi hãng sơn, và chỉ các hãng sơn.
          en: A glut squeezes every paint maker, and only them.
      - id: pigment
        text: {vi: "Bột màu, nguyên liệu chính của sơn, tăng giá", en: "Pigment, paint's main input, gets dearer"}
        group: industry
        why: {vi: Các đối thủ của B cũng mua nguyên liệu này., en: B's rivals buy the same input.}
      - id: director
        text: {vi: B thay tổng giám đốc, en: B replaces its chief executive}
        group: company
        why: {vi: Ban điều hành là chuyện riêng của từng doanh nghiệp., en: Management is particular to one firm.}
      - id: leverage
        text: {vi: Nợ vay của B tăng gấp đôi, en: B's borrowings have doubled}
        group: company
        why: {vi: Cơ cấu vốn là lựa chọn của chính doanh nghiệp., en: A firm chooses its own capital structure.}
      - id: patent
        text: {vi: B được cấp bằng sáng chế sơn chống thấm, en: B patents a waterproof coating}
        group: company
        why: {vi: Bằng sáng chế là lợi thế mà đối thủ không có., en: A patent is an advantage that rivals do not share.}

  - id: forces
    kind: sort
    title: {vi: Năm áp lực cạnh tranh, en: Five competitive forces}
    section: {vi: Ngành, en: The industry}
    ask:
      vi: Mỗi diễn biến sau làm tăng áp lực cạnh tranh nào đối với các hãng sơn?
      en: Which competitive force on paint makers does each development strengthen?
    show: 5
    hints:
      - vi: "Ai đang giành lấy lợi nhuận: hãng sơn hiện có, hãng sắp vào, sản phẩm khác, người bán hay người mua?"
        en: "Who is taking the profit: today's paint makers, new ones, another product, sellers or buyers?"
    groups:
      - id: rivalry
        text: {vi: Đối thủ hiện tại, en: Existing rivals}
      - id: entry
        text: {vi: Đối thủ tiềm ẩn, en: New entrants}
      - id: substitutes
        text: {vi: Sản phẩm thay thế, en: Substitutes}
      - id: suppliers
        text: {vi: Nhà cung cấp, en: Suppliers}
      - id: buyers
        text: {vi: Khách hàng, en: Buyers}
    items:
      - id: price-war
        text: {vi: A và C đua nhau giảm giá, en: A and C undercut each other}
        group: rivalry
        why: {vi: Cả hai đều đã ở trong ngành., en: Both are already in the industry.}
      - id: adverts
        text: {vi: Sáu hãng cùng tăng quảng cáo để giành thị phần, en: All six raise advertising to win share}
        group: rivalry
        why:
          vi: Cuộc đua này diễn ra giữa các hãng đang hoạt động.
          en: This race is among firms that already compete.
      - id: licence
        text: {vi: Thủ tục cấp phép nhà máy sơn mới được nới lỏng, en: Licences for new paint plants get easier}
        group: entry
        why: {vi: Rào cản thấp hơn giúp những ai còn đứng ngoài., en: A lower barrier helps those still outside.}
      - id: foreign
        text: {vi: Một hãng sơn ngoại chuẩn bị vào thị trường, en: A foreign paint maker prepares to come in}
        group: entry
        why:
          vi: Hãng này bán cùng sản phẩm, nhưng hôm nay chưa có mặt.
          en: It sells the same product, but is not here yet.
      - id: wallpaper
        text: {vi: Giấy dán tường ngày càng rẻ, en: Wallpaper keeps getting cheaper}
        group: substitutes
        why:
          vi: Đó không phải là sơn, nhưng đáp ứng cùng nhu cầu.
          en: It is not paint, but it meets the same need.
      - id: glass
        text: {vi: Cao ốc chuyển sang mặt dựng bằng kính, en: Towers switch to glass facades}
        group: substitutes
        why: {vi: Một vật liệu khác đang làm thay việc của sơn., en: Another material is doing paint's job.}
      - id: resin
        text: {vi: Hai hãng sản xuất nhựa nền lớn nhất sáp nhập, en: The two largest resin makers merge}
        group: suppliers
        why: {vi: "Họ bán nguyên liệu cho ngành, không bán sơn.", en: "They sell an input to the industry, not paint."}
      - id: chain
        text: {vi: Một chuỗi bán lẻ mua tới một phần ba sản lượng, en: One retail chain now takes a third of all output}
        group: buyers
        why: {vi: Ai mua nhiều thì ép được giá., en: Whoever takes that much can push the price down.}
      - id: tender
        text: {vi: Các nhà thầu gộp đơn hàng để đấu giá, en: Builders pool their orders into one tender}
        group: buyers
        why: {vi: Nhà thầu là bên trả tiền mua sơn., en: Builders are the ones who pay for the paint.}

  - id: structure
    kind: sort
    title: {vi: Cấu trúc thị trường, en: Market structure}
    ask:
      vi: Để so sánh, hãy xác định cấu trúc của từng thị trường sau.
      en: For comparison, name the structure of each of these markets.
    show: 4
    hints:
      - vi: Đếm số người bán, rồi xem sản phẩm của họ có khác nhau không.
        en: Count the sellers, then ask whether their products differ.
    groups:
      - id: perfect
        text: {vi: Cạnh tranh hoàn hảo, en: Perfect competition}
      - id: monopolistic
        text: {vi: Cạnh tranh độc quyền, en: Monopolistic competition}
      - id: oligopoly
        text: {vi: Độc quyền nhóm, en: Oligopoly}
      - id: monopoly
        text: {vi: Độc quyền, en: Monopoly}
    items:
      - id: rice
        text: {vi: Hàng vạn nông hộ bán cùng một loại lúa, en: Thousands of farms sell the same rice}
        group: perfect
        why:
          vi: Không ai đủ lớn hay đủ khác biệt để tự đặt giá.
          en: No seller is large or different enough to set a price.
      - id: salt
        text: {vi: "Rất nhiều hộ làm muối, ai cũng bán theo giá chợ", en: Many salt makers all take the going price}
        group: perfect
        why:
          vi: Sản phẩm đồng nhất và ai cũng chấp nhận giá.
          en: The product is uniform, and everyone is a price taker.
      - id: cafes
        text: {vi: "Hàng nghìn quán cà phê, mỗi quán một phong cách", en: "Thousands of cafés, each with its own style"}
        group: monopolistic
        why:
          vi: Người bán đông, nhưng sự khác biệt cho họ chút quyền định giá.
          en: Sellers are many, but being different gives each a little pricing power.
      - id: fashion
        text: {vi: "Nhiều nhãn thời trang nhỏ, dễ mở và dễ đóng", en: Many small fashion labels that come and go}
        group: monopolistic
        why:
          vi: Gia nhập dễ, nhưng sản phẩm không giống hệt nhau.
          en: Entry is easy, but the products are not identical.
      - id: mobile
        text: {vi: Ba nhà mạng theo sát giá cước của nhau, en: Three mobile networks watch each other's tariffs}
        group: oligopoly
        why:
          vi: Người bán ít đến mức mỗi bên phải đoán phản ứng của bên kia.
          en: Sellers are so few that each must guess the others' response.
      - id: airlines
        text: {vi: Vài hãng bay chia nhau các đường bay nội địa, en: A few airlines share the domestic routes}
        group: oligopoly
        why:
          vi: Có hơn một người bán, nhưng rào cản giữ cho con số đó nhỏ.
          en: There is more than one seller, but barriers keep the number small.
      - id: water
        text:
          vi: Một công ty sở hữu mạng cấp nước duy nhất của thành phố
          en: One company owns a city's only water network
        group: monopoly
        why: {vi: Khách hàng không có người bán nào khác., en: Customers have no other seller to turn to.}

  - id: market_shares
    title: {vi: Thị phần, en: Market shares}
    ask: {vi: Tính thị phần năm nay của từng công ty., en: Find each firm's market share this year.}
    symbol: s
    formula: firm_sales / industry_sales
    unit: percent
    cells:
      - A
      - B
      - C
      - D
      - E
      - F
    hints:
      - {vi: Sáu công ty này là toàn bộ ngành., en: These six firms are the whole industry.}
      - vi: Chia doanh thu từng công ty cho tổng doanh thu. Các thị phần cộng lại bằng 100%.
        en: Divide each firm's sales by the total. The shares add up to 100%.
      - $$s_i = S_i / \sum S$$
    mistakes:
      - id: against-leader
        label: {vi: so với công ty dẫn đầu, en: divided by the leader's sales}
        formula: firm_sales / MAX(firm_sales)
        say:
          vi: Đó là quy mô so với công ty dẫn đầu. Thị phần so với cả ngành.
          en: That is size relative to the leader. A market share is relative to the whole industry.

  - id: concentration
    title: {vi: Chỉ số HHI, en: HHI}
    intro:
      vi: >-
        Chỉ số Herfindahl–Hirschman (HHI) là tổng bình phương các thị phần tính bằng điểm phần trăm. Một công ty độc
        quyền có HHI bằng 10.000.
      en: >-
        The Herfindahl–Hirschman index (HHI) adds up the squares of the market shares, in percentage points. A
        monopoly scores 10,000.
    ask: {vi: "HHI của ngành là bao nhiêu?", en: "What is the industry's HHI?"}
    symbol: H
    formula: 10000 * SUMPRODUCT(market_shares, market_shares)
    unit: number
    decimals: 0
    hints:
      - {vi: Bình phương làm các công ty lớn có trọng số cao hơn., en: Squaring gives large firms more weight.}
      - vi: Một thị phần 30% đóng góp 30 × 30. Làm như vậy cho cả sáu công ty rồi cộng lại.
        en: A share of 30% contributes 30 × 30. Do that for all six and add.
      - $$H = \sum (100\,s_i)^2$$
    mistakes:
      - id: leader-only
        label: {vi: chỉ tính công ty dẫn đầu, en: counted only the leader}
        formula: 10000 * MAX(market_shares)^2
        say:
          vi: Công ty dẫn đầu đóng góp nhiều nhất, nhưng chỉ số cộng cả sáu công ty.
          en: The leader contributes most, but the index adds all six.
      - id: averaged
        label: {vi: lấy trung bình thay vì tổng, en: averaged the squares}
        formula: 10000 * SUMPRODUCT(market_shares, market_shares) / 6
        say:
          vi: HHI là một tổng, không chia cho số công ty.
          en: The HHI is a sum. It is not divided by the number of firms.

  - id: concentrated
    kind: choice
    title: {vi: Mức độ tập trung, en: Concentration}
    ask:
      vi: Theo ngưỡng của quỹ, bạn ghi gì vào báo cáo?
      en: By the fund's threshold, what do you put in your report?
    formula: IF(concentration > threshold, "high", "moderate")
    hints:
      - vi: HHI càng cao thì doanh thu càng dồn vào ít công ty.
        en: The higher the HHI, the more sales sit with a few firms.
    options:
      - id: high
        text: {vi: "Tập trung cao: các hãng lớn dễ giữ giá", en: "Highly concentrated: the leaders can hold prices up"}
        why:
          vi: So lại HHI của bạn với ngưỡng {threshold}.
          en: Compare your HHI with the threshold of {threshold} again.
      - id: moderate
        text: {vi: "Chưa tập trung cao: khó giữ giá hơn", en: "Not highly concentrated: prices are harder to hold"}
        why:
          vi: So lại HHI của bạn với ngưỡng {threshold}.
          en: Compare your HHI with the threshold of {threshold} again.
    explain:
      vi: >-
        HHI là {concentration}, so với ngưỡng {threshold}. Ngành càng tập trung, các hãng càng dễ tránh chiến tranh
        giá.
      en: >-
        The HHI is {concentration}, against a threshold of {threshold}. The more concentrated an industry, the more
        easily its firms avoid a price war.

  - id: life_cycle
    kind: sort
    title: {vi: Vòng đời ngành, en: Industry life cycle}
    ask:
      vi: Mỗi mô tả sau ứng với giai đoạn nào trong vòng đời của một ngành?
      en: Which stage of an industry's life does each description fit?
    show: 4
    hints:
      - vi: Nhìn vào tốc độ tăng doanh thu, và xem ngành đang cần tiền hay đang sinh ra tiền.
        en: Look at sales growth, and at whether the industry needs cash or throws it off.
    groups:
      - id: start
        text: {vi: Khởi đầu, en: Start-up}
      - id: growth
        text: {vi: Tăng trưởng, en: Growth}
      - id: maturity
        text: {vi: Bão hòa, en: Maturity}
      - id: decline
        text: {vi: Suy thoái, en: Decline}
    items:
      - id: unproven
        text:
          vi: Sản phẩm chưa được kiểm chứng, hầu hết công ty còn lỗ
          en: The product is unproven, and most firms lose money
        group: start
        why:
          vi: Khoản lỗ ở đây đến từ việc thị trường chưa hình thành.
          en: These losses come from a market that has yet to form.
      - id: venture
        text:
          vi: Mới có vài khách dùng thử, vốn đến từ quỹ mạo hiểm
          en: A few trial customers, and only venture capital will fund it
        group: start
        why:
          vi: Chưa ai biết sản phẩm có bán được rộng rãi không.
          en: Nobody knows yet whether the product will sell widely.
      - id: reinvest
        text:
          vi: Đã có lãi, doanh thu tăng vọt, lợi nhuận được tái đầu tư hết
          en: Profitable, with soaring sales and all profit reinvested
        group: growth
        why:
          vi: Sản phẩm đã được chấp nhận và thị trường còn xa mới đầy.
          en: The product is accepted, and the market is far from full.
      - id: shortage
        text:
          vi: Nhà máy mới mọc lên liên tục vẫn không kịp đơn hàng
          en: New plants keep opening and still cannot meet orders
        group: growth
        why: {vi: Cầu đã rõ ràng và đang chạy nhanh hơn cung., en: "Demand is proven, and is outrunning supply."}
      - id: steady
        text:
          vi: Doanh thu tăng ngang GDP, cổ tức cao và đều
          en: Sales track GDP, and dividends are high and steady
        group: maturity
        why:
          vi: Doanh thu vẫn tăng, nhưng không còn nhiều chỗ để đầu tư thêm.
          en: Sales still grow, but there is little left to invest in.
      - id: replacement
        text:
          vi: Nhà nào cũng đã có, doanh số ổn định nhờ mua thay thế
          en: Every home has one, and replacements keep sales level
        group: maturity
        why: {vi: Thị trường đã đầy nhưng chưa co lại., en: "The market is full, but is not shrinking."}
      - id: closing
        text:
          vi: Khách chuyển sang công nghệ mới, nhà máy lần lượt đóng cửa
          en: Customers move to a new technology, and plants close
        group: decline
        why:
          vi: Nhu cầu đang mất đi hẳn, không chỉ tăng chậm lại.
          en: Demand is leaving for good, not merely slowing.

  - id: industry_growth
    title: {vi: Tăng trưởng doanh thu ngành, en: Industry sales growth}
    section: {vi: Công ty, en: The company}
    ask:
      vi: >-
        Từ dự báo GDP và giá bán, doanh thu toàn ngành năm tới tăng bao nhiêu phần trăm? Tính chính xác, không dùng
        phép cộng gần đúng.
      en: >-
        From the forecasts of GDP and prices, by what percentage will industry sales grow next year? Work it exactly,
        not by the additive shortcut.
    symbol: g
    formula: (1 + sensitivity * gdp_growth) * (1 + price_rise) - 1
    unit: percent
    hints:
      - vi: Doanh thu bằng sản lượng nhân giá bán, và cả hai đều tăng.
        en: Sales are volume times price, and both rise.
      - vi: Tìm mức tăng sản lượng từ GDP, rồi nhân hai hệ số tăng với nhau.
        en: Get volume growth from GDP, then multiply the two growth factors.
      - $$g = (1 + \varepsilon\, g_Y)(1 + \pi) - 1$$.
    mistakes:
      - id: volume-only
        label: {vi: bỏ quên giá bán, en: left out prices}
        formula: sensitivity * gdp_growth
        say: {vi: Đó mới là mức tăng sản lượng. Giá bán cũng tăng., en: That is growth in volume. Prices rise too.}
      - id: added-rates
        label: {vi: cộng hai tốc độ, en: added the two rates}
        formula: sensitivity * gdp_growth + price_rise
        say:
          vi: Phần sản lượng tăng thêm cũng được bán theo giá mới, nên hai mức tăng phải nhân với nhau.
          en: The extra volume also sells at the new price, so the two rises compound.
      - id: no-sensitivity
        label: {vi: cho ngành tăng ngang GDP, en: grew the industry with GDP}
        formula: (1 + gdp_growth) * (1 + price_rise) - 1
        say:
          vi: "Ngành này nhạy hơn nền kinh tế: mỗi 1% GDP kéo sản lượng tăng {sensitivity}%."
          en: "This industry swings more than the economy: each 1% of GDP adds {sensitivity}% to volume."

  - id: implied_share
    title: {vi: Thị phần theo kế hoạch, en: Share that the plan implies}
    ask:
      vi: Nếu B đạt kế hoạch và ngành tăng như bạn dự báo, thị phần năm tới của B là bao nhiêu?
      en: If B meets its plan and the industry grows as you forecast, what is B's market share next year?
    symbol: s_B'
    formula: INDEX(market_shares, 2) * (1 + planned_growth) / (1 + industry_growth)
    unit: percent
    hints:
      - {vi: Cả tử số lẫn mẫu số của thị phần đều thay đổi., en: Both the top and the bottom of the share change.}
      - vi: Chia doanh thu kế hoạch của B cho doanh thu dự báo của ngành.
        en: Divide B's planned sales by your forecast of industry sales.
      - $$s_B' = s_B \times \dfrac{1 + g_B}{1 + g}$$.
    mistakes:
      - id: market-stood-still
        label: {vi: giữ nguyên quy mô ngành, en: held the industry still}
        formula: INDEX(market_shares, 2) * (1 + planned_growth)
        say:
          vi: Bạn đã chia doanh thu năm tới của B cho doanh thu năm nay của ngành.
          en: That sets B's sales next year against the industry's sales this year.

  - id: plan
    kind: choice
    title: {vi: Đọc kế hoạch, en: Reading the plan}
    ask: {vi: "Kế hoạch của B ngầm giả định điều gì?", en: "What does B's plan quietly assume?"}
    formula: IF(planned_growth > industry_growth, "gains", "loses")
    hints:
      - {vi: So tốc độ tăng của B với tốc độ tăng của ngành., en: Compare B's growth with the industry's.}
    options:
      - id: gains
        text: {vi: B giành thêm thị phần từ đối thủ, en: B takes market share from its rivals}
        why:
          vi: "Doanh thu tăng chưa chắc thị phần tăng: B phải tăng nhanh hơn ngành."
          en: "Rising sales need not mean a rising share: B must outgrow the industry."
      - id: loses
        text: {vi: B nhường bớt thị phần cho đối thủ, en: B gives up market share to its rivals}
        why:
          vi: Thị phần chỉ giảm khi B tăng chậm hơn ngành.
          en: Its share falls only if B grows more slowly than the industry.
      - id: holds
        text: {vi: B giữ nguyên thị phần như năm nay, en: B keeps the market share it has now}
        why:
          vi: Thị phần chỉ đứng yên khi B tăng đúng bằng ngành.
          en: Its share holds only if B grows exactly as fast as the industry.
    explain:
      vi: >-
        B dự kiến tăng {planned_growth}, còn ngành tăng {industry_growth}. Phần chênh lệch chỉ có thể đến từ thay đổi
        thị phần.
      en: >-
        B plans for {planned_growth}, while the industry grows {industry_growth}. The difference can come only from a
        change in market share.

charts:
  - id: shares
    after: concentration
    title: {vi: Thị phần năm nay, en: Market shares this year}
    note:
      vi: Vì thị phần được bình phương, hai công ty lớn nhất tạo nên phần lớn HHI.
      en: Because shares are squared, the two largest firms make up most of the HHI.
    x: {label: {vi: Công ty, en: Firm}, categories: [A, B, C, D, E, F]}
    y: {label: {vi: Thị phần, en: Market share}, unit: percent}
    series:
      - {label: {vi: Thị phần, en: Market share}, type: bar, y: market_shares}

lesson:
  vi: >-
    Nền kinh tế quyết định chiếc bánh lớn nhanh đến đâu, cấu trúc ngành quyết định các công ty giữ được bao nhiêu lợi
    nhuận, còn năng lực công ty quyết định phần của riêng nó. Ngành được dự báo tăng {industry_growth}, nên kế hoạch
    tăng {planned_growth} của B thực chất là lời khẳng định rằng thị phần sẽ là {implied_share}. Hãy hỏi ban lãnh đạo
    vì sao. Đi từ trên xuống hay từ dưới lên, bạn cũng phải qua đủ ba tầng.
  en: >-
    The economy sets how fast the cake grows, the industry's structure sets how much profit its firms keep, and the
    company's strengths set its slice. With the industry forecast to grow {industry_growth}, B's plan for
    {planned_growth} is really a claim that its share will be {implied_share}. Ask its managers why. Top-down or
    bottom-up, you must pass through all three levels.
