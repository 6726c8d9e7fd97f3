format: 1
title: {vi: Giá trị tài sản ròng, en: Net asset value}
topic: share-valuation
order: 60
minutes: 25
teaches:
  vi: >-
    Tính giá trị tài sản ròng theo sổ sách và theo giá thị trường, rồi dùng nó làm mức sàn và để đối chiếu các phương
    pháp khác.
  en: Find net assets at book and at market value, and use them as a floor and a cross-check on other methods.
source: {vi: Công ty và số liệu chỉ để minh họa., en: The company and its figures are illustrative.}

given:
  cash:
    label: {vi: Tiền, en: Cash}
    symbol: C
    value: 40
    unit: vnd_billion
    vary: {from: 25, to: 60, step: 5}
  receivables:
    label: {vi: "Khoản phải thu, theo sổ sách", en: "Receivables, at book"}
    symbol: AR
    value: 120
    unit: vnd_billion
    vary: {from: 100, to: 160, step: 10}
  inventory:
    label: {vi: "Hàng tồn kho, theo sổ sách", en: "Inventory, at book"}
    symbol: Inv
    value: 160
    unit: vnd_billion
    vary: {from: 140, to: 220, step: 10}
  land:
    label: {vi: "Quyền sử dụng đất, theo sổ sách", en: "Land-use rights, at book"}
    symbol: Land
    value: 60
    unit: vnd_billion
    vary: {from: 40, to: 80, step: 10}
  plant:
    label: {vi: "Nhà xưởng và máy móc, giá trị còn lại", en: "Plant and machinery, at net book value"}
    symbol: FA
    value: 220
    unit: vnd_billion
    vary: {from: 200, to: 260, step: 10}
  liabilities:
    label: {vi: Nợ phải trả, en: Liabilities}
    symbol: L
    value: 330
    unit: vnd_billion
    vary: {from: 280, to: 360, step: 10}
  shares:
    label: {vi: Số cổ phiếu phổ thông, en: Common shares}
    symbol: N
    value: 15000000
    unit: shares
    vary: {from: 12000000, to: 18000000, step: 1000000}
  bad_debts:
    label: {vi: Tỷ lệ khoản phải thu không thu được, en: Receivables that will not be collected}
    symbol: b
    value: 10%
    vary: {from: 5%, to: 15%, step: 5%}
  write_down:
    label: {vi: Mức giảm giá hàng tồn kho, en: Write-down of inventory}
    symbol: w
    value: 25%
    vary: {from: 20%, to: 35%, step: 5%}
  land_market:
    label: {vi: "Quyền sử dụng đất, theo giá thị trường", en: "Land-use rights, at market value"}
    symbol: Land_m
    value: 290
    unit: vnd_billion
    vary: {from: 220, to: 330, step: 10}
  plant_market:
    label: {vi: "Nhà xưởng và máy móc, theo giá thị trường", en: "Plant and machinery, at market value"}
    symbol: FA_m
    value: 170
    unit: vnd_billion
    vary: {from: 140, to: 190, step: 10}
  sale_discount:
    label: {vi: Mức giảm giá khi phải bán gấp, en: Discount in a forced sale}
    symbol: d
    value: 20%
    vary: {from: 10%, to: 25%, step: 5%}
  estimates:
    label: {vi: Giá trị một cổ phiếu theo ba phương pháp khác, en: Value of a share by three other methods}
    symbol: P
    value: [19000, 22500, 21000]
    unit: vnd
    vary:
      each:
        - {from: 21000, to: 32000, step: 500}
        - {from: 24000, to: 36000, step: 500}
        - {from: 22000, to: 34000, step: 500}
    cells:
      - {vi: Chiết khấu cổ tức, en: Dividend model}
      - DCF
      - P/E

require:
  - ABS(market_per_share / MAX(estimates) - 1) >= 3%
  - ABS(market_per_share / MIN(estimates) - 1) >= 3%

steps:
  - id: book_nav
    title: {vi: Tài sản ròng theo sổ sách, en: Net assets at book}
    section: {vi: Theo sổ sách, en: At book value}
    ask:
      vi: Giá trị tài sản ròng của công ty theo sổ sách là bao nhiêu?
      en: What are the company's net assets at book value?
    symbol: NAV_b
    formula: cash + receivables + inventory + land + plant - liabilities
    unit: vnd_billion
    hints:
      - {vi: Không phải mọi tài sản đều thuộc về cổ đông., en: Not all of the assets belong to shareholders.}
      - vi: Cộng năm khoản tài sản theo sổ sách, rồi trừ những gì công ty đang nợ.
        en: Add the five assets at book value, and take off what the company owes.
      - $$NAV_b = C + AR + Inv + Land + FA - L$$
    mistakes:
      - id: gross-assets
        label: {vi: không trừ nợ, en: did not deduct liabilities}
        formula: cash + receivables + inventory + land + plant
        say:
          vi: Đó là tổng tài sản. Chủ nợ có quyền đòi trước cổ đông.
          en: Those are total assets. Creditors have a claim ahead of shareholders.
      - id: no-cash
        label: {vi: bỏ sót tiền, en: left out cash}
        formula: receivables + inventory + land + plant - liabilities
        say: {vi: Tiền cũng là tài sản của công ty., en: Cash is one of the company's assets too.}

  - id: book_per_share
    title: {vi: Giá trị sổ sách một cổ phiếu, en: Book value per share}
    ask: {vi: "Giá trị sổ sách của một cổ phiếu là bao nhiêu?", en: "What is the book value of one share?"}
    symbol: BVPS
    formula: book_nav * 10^9 / shares
    unit: vnd
    hints:
      - {vi: Mỗi cổ phiếu là một phần bằng nhau của vốn chủ sở hữu., en: Each share is an equal slice of equity.}
      - vi: Đổi tài sản ròng từ tỷ đồng ra đồng, rồi chia cho số cổ phiếu.
        en: Convert net assets from billions to dong, and divide by the shares.
      - $$BVPS = NAV_b \times 10^9 / N$$
    mistakes:
      - id: assets-per-share
        label: {vi: chia tổng tài sản cho số cổ phiếu, en: divided total assets by the shares}
        formula: (book_nav + liabilities) * 10^9 / shares
        say: {vi: Cổ đông chỉ sở hữu phần còn lại sau nợ., en: Shareholders own only what is left after liabilities.}

  - id: market_assets
    title: {vi: Tổng tài sản theo giá thị trường, en: Assets at market value}
    section: {vi: Theo giá thị trường, en: At market value}
    ask:
      vi: Sau khi đánh giá lại, tổng tài sản đáng giá bao nhiêu?
      en: After the revaluation, what are total assets worth?
    symbol: A_m
    formula: cash + receivables * (1 - bad_debts) + inventory * (1 - write_down) + land_market + plant_market
    unit: vnd_billion
    hints:
      - vi: "Đi qua từng tài sản: hôm nay nó thực sự đổi được bao nhiêu tiền?"
        en: "Go through the assets: what would each really bring today?"
      - vi: >-
          Tiền giữ nguyên. Giảm khoản phải thu và hàng tồn kho theo tỷ lệ, và thay giá sổ sách của đất và nhà xưởng
          bằng giá thị trường.
        en: >-
          Cash stays. Cut receivables and inventory by their percentages, and replace the book values of land and
          plant.
      - $$A_m = C + AR(1 - b) + Inv(1 - w) + Land_m + FA_m$$.
    mistakes:
      - id: only-gains
        label: {vi: chỉ ghi nhận phần tăng giá, en: took only the gain}
        formula: cash + receivables + inventory + land_market + plant
        say:
          vi: "Đánh giá lại đi theo cả hai chiều: có ba tài sản đáng giá thấp hơn sổ sách."
          en: "Revaluation cuts both ways: three assets are worth less than their book value."
      - id: kept-losses
        label: {vi: giữ phần bị mất thay vì phần còn lại, en: kept the lost part}
        formula: cash + receivables * bad_debts + inventory * write_down + land_market + plant_market
        say:
          vi: Hai tỷ lệ đã cho là phần bị mất. Tài sản là phần còn lại.
          en: The two percentages are the parts lost. The asset is what remains.
      - id: land-twice
        label: {vi: tính đất hai lần, en: counted the land twice}
        formula: cash + receivables * (1 - bad_debts) + inventory * (1 - write_down) + land + land_market + plant_market
        say:
          vi: Giá thị trường thay thế giá sổ sách của đất, không cộng thêm vào.
          en: The land's market value replaces its book value. It is not added to it.
      - id: current-at-book
        label: {vi: giữ tài sản ngắn hạn theo sổ sách, en: left current assets at book}
        formula: cash + receivables + inventory + land_market + plant_market
        say:
          vi: Khoản phải thu và hàng tồn kho cũng cần được đánh giá lại.
          en: Receivables and inventory need revaluing too.

  - id: market_per_share
    title: {vi: Tài sản ròng một cổ phiếu, en: Net assets per share}
    ask:
      vi: Giá trị tài sản ròng của một cổ phiếu theo giá thị trường là bao nhiêu?
      en: What is the net asset value of one share, at market value?
    symbol: NAVPS
    formula: (market_assets - liabilities) * 10^9 / shares
    unit: vnd
    hints:
      - {vi: "Tài sản đổi giá, còn nợ thì sao?", en: "The assets have changed in value. Have the liabilities?"}
      - vi: Trừ toàn bộ nợ khỏi tài sản đã đánh giá lại, rồi chia cho số cổ phiếu.
        en: Take all liabilities off the revalued assets, and divide by the shares.
      - $$NAVPS = (A_m - L) \times 10^9 / N$$
    mistakes:
      - id: kept-liabilities
        label: {vi: không trừ nợ sau khi đánh giá lại, en: did not deduct liabilities after revaluing}
        formula: market_assets * 10^9 / shares
        say: {vi: Đánh giá lại tài sản không xóa đi khoản nợ nào., en: Revaluing the assets cancels no debt.}

  - id: floor_per_share
    title: {vi: Giá trị thanh lý một cổ phiếu, en: Liquidation value per share}
    ask:
      vi: >-
        Nếu phải bán gấp, mọi tài sản trừ tiền phải giảm giá {sale_discount} so với giá trị đánh giá lại. Khi đó mỗi
        cổ phiếu nhận bao nhiêu?
      en: >-
        In a forced sale, every asset but cash fetches {sale_discount} less than its revalued amount. What would each
        share get?
    symbol: P_L
    formula: (cash + (market_assets - cash) * (1 - sale_discount) - liabilities) * 10^9 / shares
    unit: vnd
    hints:
      - {vi: "Ai gánh khoản giảm giá: chủ nợ hay cổ đông?", en: "Who bears the discount, creditors or shareholders?"}
      - vi: Giảm giá các tài sản không phải tiền, cộng tiền vào, rồi trả đủ nợ.
        en: Discount the assets other than cash, add the cash, and pay the liabilities in full.
      - $$P_L = [\,C + (A_m - C)(1 - d) - L\,] \times 10^9 / N$$.
    mistakes:
      - id: discounted-net
        label: {vi: giảm giá trên tài sản ròng, en: discounted net assets}
        formula: market_per_share * (1 - sale_discount)
        say:
          vi: Như vậy là giảm cả nợ. Chủ nợ vẫn đòi đủ, nên cổ đông gánh toàn bộ khoản giảm giá.
          en: >-
            That shrinks the liabilities too. Creditors still want all of theirs, so shareholders bear the whole
            discount.
      - id: discounted-cash
        label: {vi: giảm giá cả tiền, en: discounted the cash}
        formula: (market_assets * (1 - sale_discount) - liabilities) * 10^9 / shares
        say: {vi: "Tiền không cần bán, nên không mất giá.", en: "Cash need not be sold, so it loses nothing."}

  - id: cross_check
    kind: choice
    title: {vi: Đối chiếu, en: Cross-check}
    section: {vi: Đối chiếu các phương pháp, en: Checking the methods against each other}
    ask:
      vi: >-
        So tài sản ròng theo giá thị trường (không phải giá bán gấp) với ba ước tính dựa trên thu nhập. Bạn kết luận
        gì?
      en: >-
        Set net assets at market value (not in a forced sale) against the three income-based estimates. What do you
        conclude?
    formula: IF(market_per_share > MAX(estimates), "assets", IF(market_per_share < MIN(estimates), "business", "mixed"))
    hints:
      - vi: Ba phương pháp kia định giá việc tiếp tục kinh doanh như hiện nay.
        en: The other three methods value the business carrying on as it is.
    options:
      - id: assets
        text:
          vi: Cả ba đều cho thấy bán tài sản có lợi hơn kinh doanh tiếp
          en: All three say that the assets are worth more sold than used
        why:
          vi: Kết luận này cần tài sản ròng cao hơn cả ước tính cao nhất.
          en: That needs net assets above even the highest estimate.
      - id: business
        text:
          vi: Cả ba đều cho thấy kinh doanh tiếp có lợi hơn bán tài sản
          en: All three say that the assets are worth more used than sold
        why:
          vi: Kết luận này cần tài sản ròng thấp hơn cả ước tính thấp nhất.
          en: That needs net assets below even the lowest estimate.
      - id: mixed
        text:
          vi: "Chưa ngã ngũ: tài sản ròng nằm giữa các ước tính"
          en: It is unsettled, as net assets lie among the three estimates
        why:
          vi: Có ước tính nào cao hơn, và có ước tính nào thấp hơn tài sản ròng không?
          en: Is there an estimate above net assets, and also one below?
    explain:
      vi: >-
        Tài sản ròng là {market_per_share} một cổ phiếu. Ước tính nào thấp hơn mức đó ngụ ý rằng tài sản đang sinh lợi
        kém hơn so với khi ở trong tay người khác.
      en: >-
        Net assets are {market_per_share} a share. Any estimate below that implies that the assets earn less here than
        they would in other hands.

  - id: suits
    kind: sort
    title: {vi: Khi nào phương pháp phù hợp, en: Where the method fits}
    ask:
      vi: Tài sản ròng theo giá thị trường có phản ánh tốt giá trị của từng doanh nghiệp sau không?
      en: Are net assets at market value a good guide to the worth of each of these?
    show: 4
    hints:
      - vi: Giá trị nằm ở những thứ có thể bán riêng, hay ở con người, thương hiệu và cơ hội?
        en: Does the value lie in things that can be sold separately, or in people, brands and prospects?
    groups:
      - id: good
        text: {vi: Phản ánh tốt, en: A good guide}
      - id: poor
        text: {vi: Phản ánh kém, en: A poor guide}
    items:
      - id: fund
        text: {vi: Quỹ đầu tư nắm cổ phiếu niêm yết, en: A fund that holds listed shares}
        group: good
        why: {vi: Mỗi tài sản của quỹ đều có thị giá hằng ngày., en: Each of its assets has a market price every day.}
      - id: property
        text: {vi: Công ty sở hữu các tòa nhà cho thuê, en: A company that owns office blocks}
        group: good
        why: {vi: Từng tòa nhà có thể được định giá và bán riêng., en: Each building can be valued and sold on its own.}
      - id: closing
        text: {vi: Hãng tàu sắp giải thể, en: A shipping line about to be wound up}
        group: good
        why:
          vi: Cổ đông sẽ nhận đúng tiền bán tài sản trừ nợ.
          en: Its owners will get just the assets' proceeds less the debts.
      - id: software
        text: {vi: Công ty phần mềm đang tăng trưởng nhanh, en: A fast-growing software house}
        group: poor
        why:
          vi: Đội ngũ và cơ hội tăng trưởng không có trên bảng cân đối.
          en: Its team and its prospects are not on the balance sheet.
      - id: consultancy
        text: {vi: Hãng tư vấn đi thuê văn phòng, en: A consultancy in rented offices}
        group: poor
        why:
          vi: Nó kiếm tiền gần như không cần tài sản hữu hình.
          en: It earns its money with hardly any tangible assets.
      - id: brand
        text: {vi: Hãng đồ uống sống nhờ thương hiệu tự gây dựng, en: A drinks maker that lives on a brand it built}
        group: poor
        why:
          vi: Thương hiệu tự gây dựng không được ghi nhận là tài sản.
          en: A home-grown brand is not recorded as an asset.

  - id: floor
    kind: choice
    title: {vi: Vì sao là mức sàn, en: Why it is a floor}
    ask:
      vi: Vì sao giá trị thanh lý thường được coi là mức sàn của giá trị cổ phiếu?
      en: Why is liquidation value often taken as a floor for a share's value?
    show: 4
    hints:
      - vi: Chủ sở hữu còn lựa chọn nào nếu kinh doanh không hiệu quả?
        en: What else can the owners do if the business earns too little?
    options:
      - id: option
        text: {vi: Chủ sở hữu có thể chọn bán tài sản, en: The owners can choose to sell up}
        right: true
      - id: buyer
        text:
          vi: Rẻ hơn thế, sẽ có người mua cả công ty để bán tài sản
          en: Any cheaper, and a buyer could profit by breaking it up
        right: true
      - id: law
        text: {vi: Sở giao dịch không cho khớp lệnh dưới mức đó, en: The exchange allows no trades at a price below it}
        why:
          vi: >-
            Không có quy định nào như vậy. Cổ phiếu vẫn có thể giao dịch dưới mức này khi không ai buộc được công ty
            bán tài sản.
          en: There is no such rule. Shares can trade below it when nobody can force a sale.
      - id: audited
        text: {vi: Kiểm toán viên bảo đảm giá bán của tài sản, en: Auditors guarantee what the assets will fetch}
        why:
          vi: Kiểm toán xác nhận sổ sách, không bảo đảm giá bán.
          en: An audit checks the books. It promises no sale price.
      - id: never-fall
        text: {vi: Tài sản không thể mất giá, en: Assets cannot lose value}
        why:
          vi: Ngay trong bài này, máy móc và hàng tồn kho đã mất giá.
          en: In this very case, machinery and inventory have lost value.
      - id: future
        text:
          vi: Nó đã bao gồm mọi khoản lợi nhuận tương lai mà công ty tạo ra
          en: It already includes all the profits that the company will make
        why:
          vi: Phương pháp này bỏ qua lợi nhuận tương lai. Đó là hạn chế chính của nó.
          en: The method ignores future profits. That is its main weakness.
      - id: par
        text: {vi: Công ty phải hoàn lại mệnh giá cho cổ đông, en: The company must repay shareholders at par}
        why:
          vi: Cổ đông phổ thông chỉ nhận phần còn lại, có thể thấp hơn mệnh giá.
          en: Common holders get only what is left, which may be less than par.
    explain:
      vi: >-
        Mức sàn đến từ quyền lựa chọn bán tài sản. Nó yếu đi đối với cổ đông thiểu số, những người không thể buộc công
        ty làm việc đó.
      en: >-
        The floor comes from the option to sell the assets. It is weaker for minority holders, who cannot force a
        sale.

charts:
  - id: methods
    after: cross_check
    title: {vi: Sáu cách nhìn một cổ phiếu, en: Six views of one share}
    note:
      vi: Ba cột đầu nhìn vào những gì công ty có. Ba cột sau nhìn vào những gì công ty kiếm được.
      en: The first three look at what the company owns, and the last three at what it earns.
    x:
      label: {vi: Phương pháp, en: Method}
      categories:
        - {vi: Sổ sách, en: Book}
        - {vi: Bán gấp, en: Forced sale}
        - {vi: Đánh giá lại, en: Revalued}
        - {vi: Cổ tức, en: Dividends}
        - DCF
        - P/E
    y: {label: {vi: Một cổ phiếu, en: Per share}, unit: vnd}
    series:
      - label: {vi: Một cổ phiếu, en: Per share}
        type: bar
        y: HSTACK(book_per_share, floor_per_share, market_per_share, estimates)

lesson:
  vi: >-
    Sổ sách ghi lại số tiền đã bỏ ra: {book_per_share} một cổ phiếu. Giá thị trường cho biết tài sản đáng giá bao
    nhiêu hôm nay: {market_per_share}, hoặc {floor_per_share} nếu phải bán gấp. Không con số nào đo khả năng sinh lợi,
    nên hãy dùng tài sản ròng làm **mức sàn và phép đối chiếu**. Ước tính theo thu nhập cao hơn nhiều cần được giải
    thích bằng một lợi thế thật. Thấp hơn nhiều thì hoặc dự báo sai, hoặc tài sản đang bị dùng lãng phí.
  en: >-
    The books record what was paid: {book_per_share} a share. Market values say what the assets are worth now:
    {market_per_share}, or {floor_per_share} in a hurry. None of these measures earning power, so use net assets as
    **a floor and a cross-check**. An income-based estimate far above them needs a real advantage to explain it. One
    far below means that the forecast is wrong, or that the assets are being wasted.
