format: 1
title: {vi: Nhập môn mô hình chiết khấu cổ tức, en: "The dividend discount model: first steps"}
topic: share-valuation
order: 10
minutes: 30
teaches:
  vi: >-
    Định giá cổ phiếu khi nắm giữ có thời hạn, khi cổ tức không đổi và khi cổ tức tăng đều, với g = ROE × tỷ lệ giữ
    lại.
  en: >-
    Value a share held for a few years, one with a flat dividend and one with steady growth, where g = ROE ×
    retention.
source: {vi: Các công ty và số liệu chỉ để minh họa., en: The companies and their figures are illustrative.}

given:
  required_return:
    label: {vi: Suất sinh lợi yêu cầu, en: Required return}
    symbol: r
    value: 14%
    vary: {from: 13%, to: 17%, step: 0.5%}
  port_dividends:
    label: {vi: "Công ty cảng: cổ tức dự kiến", en: "Port: expected dividends"}
    symbol: D
    value: [1500, 1800, 2000]
    unit: vnd
    vary:
      each:
        - {from: 1200, to: 1600, step: 100}
        - {from: 1700, to: 1900, step: 100}
        - {from: 2000, to: 2500, step: 100}
    cells:
      - {vi: Năm 1, en: Year 1}
      - {vi: Năm 2, en: Year 2}
      - {vi: Năm 3, en: Year 3}
  sale_price:
    label: {vi: "Công ty cảng: giá bán dự kiến cuối năm 3", en: "Port: expected sale price at the end of year 3"}
    symbol: P_3
    value: 32000
    unit: vnd
    vary: {from: 24000, to: 42000, step: 1000}
  flat_dividend:
    label: {vi: "Công ty thủy điện: cổ tức hằng năm", en: "Hydro plant: yearly dividend"}
    symbol: D_h
    value: 2500
    unit: vnd
    vary: {from: 1600, to: 3600, step: 100}
  net_profit:
    label: {vi: "Công ty sữa: lợi nhuận sau thuế năm vừa qua", en: "Dairy: last year's profit after tax"}
    symbol: NI
    value: 54000
    unit: vnd_million
    vary: {from: 46000, to: 66000, step: 1000}
  preferred_dividends:
    label: {vi: "Công ty sữa: tổng cổ tức ưu đãi", en: "Dairy: total preferred dividends"}
    symbol: D_p
    value: 4000
    unit: vnd_million
    vary: {from: 3000, to: 6000, step: 500}
  common_shares:
    label: {vi: "Công ty sữa: số cổ phiếu phổ thông", en: "Dairy: common shares"}
    symbol: N
    value: 10000000
    unit: shares
  last_dividend:
    label: {vi: "Công ty sữa: cổ tức vừa trả cho một cổ phiếu", en: "Dairy: dividend just paid per share"}
    symbol: D_0
    value: 3000
    unit: vnd
    vary: {from: 2400, to: 3600, step: 100}
  roe:
    label: {vi: "Công ty sữa: ROE", en: "Dairy: return on equity"}
    symbol: ROE
    value: 18%
    vary: {from: 15%, to: 21%, step: 1%}
  market_price:
    label: {vi: "Công ty sữa: thị giá", en: "Dairy: market price"}
    symbol: P_m
    value: 42000
    unit: vnd
    vary: {from: 30000, to: 56000, step: 1000}

require:
  - required_return - growth >= 4%
  - growth >= 3%
  - ABS(growth_value / market_price - 1) >= 5%

steps:
  - id: holding_value
    title: {vi: Giá trị khi giữ ba năm, en: Value of a three-year holding}
    section: {vi: Nắm giữ có thời hạn, en: A finite holding}
    ask:
      vi: >-
        Khách hàng sẽ giữ cổ phiếu công ty cảng ba năm, nhận cổ tức năm 3 rồi bán. Hôm nay một cổ phiếu đáng giá bao
        nhiêu?
      en: >-
        The client will hold the port's share for three years, take the third dividend and sell. What is one share
        worth today?
    symbol: P_{\text{A}}
    formula: NPV(required_return, port_dividends) + sale_price / (1 + required_return)^3
    unit: vnd
    hints:
      - vi: Liệt kê mọi khoản tiền người nắm giữ nhận được, và thời điểm nhận.
        en: List every sum that the holder receives, and when.
      - vi: Chiết khấu từng cổ tức theo năm của nó. Giá bán đến cùng lúc với cổ tức năm 3.
        en: Discount each dividend by its own year. The sale price arrives with the third dividend.
      - $$P = \dfrac{D_1}{1+r} + \dfrac{D_2}{(1+r)^2} + \dfrac{D_3 + P_3}{(1+r)^3}$$.
    mistakes:
      - id: no-sale
        label: {vi: bỏ sót giá bán, en: left out the sale price}
        formula: NPV(required_return, port_dividends)
        say:
          vi: Đó mới là cổ tức. Người nắm giữ còn nhận tiền bán cổ phiếu.
          en: Those are the dividends alone. The holder also gets the proceeds of the sale.
      - id: sale-undiscounted
        label: {vi: không chiết khấu giá bán, en: did not discount the sale price}
        formula: NPV(required_return, port_dividends) + sale_price
        say:
          vi: Ba năm nữa mới có {sale_price}, nên khoản này cũng phải chiết khấu.
          en: The {sale_price} is three years away, so it must be discounted too.
      - id: sale-in-year-four
        label: {vi: chiết khấu giá bán bốn năm, en: discounted the sale four years}
        formula: NPV(required_return, port_dividends, sale_price)
        say:
          vi: Cổ phiếu được bán cuối năm 3. Đặt giá bán thành một giá trị riêng trong NPV sẽ đẩy nó sang năm 4.
          en: The share is sold at the end of year 3. Listing the price as a further value in NPV moves it to year 4.
      - id: no-discounting
        label: {vi: không chiết khấu, en: did not discount}
        formula: SUM(port_dividends) + sale_price
        say:
          vi: Tiền của các năm khác nhau chỉ cộng được sau khi quy về hôm nay.
          en: Money from different years can be added only after it is brought back to today.

  - id: flat_value
    title: {vi: Giá trị khi không tăng trưởng, en: Value without growth}
    section: {vi: Cổ tức không đổi, en: Zero growth}
    ask:
      vi: Một cổ phiếu công ty thủy điện đáng giá bao nhiêu, nếu cổ tức kế tiếp được trả sau đúng một năm?
      en: What is one share of the hydro plant worth, if its next dividend is exactly a year away?
    symbol: P_{\text{B}}
    formula: flat_dividend / required_return
    unit: vnd
    hints:
      - vi: Một khoản tiền đều đặn, kéo dài mãi mãi, gọi là gì?
        en: What do you call a level payment that lasts for ever?
      - vi: "Đây là dòng tiền đều vô hạn: cần bao nhiêu vốn để mỗi năm sinh ra đúng khoản cổ tức này?"
        en: "It is a perpetuity: how much capital would yield just this dividend each year?"
      - $$P = D_h / r$$
    mistakes:
      - id: one-year-only
        label: {vi: chỉ tính một năm, en: valued one dividend}
        formula: flat_dividend / (1 + required_return)
        say:
          vi: Đó là hiện giá của một lần cổ tức. Cổ tức này được trả mãi mãi.
          en: That is the present value of one dividend. This one is paid for ever.
      - id: dividend-today
        label: {vi: cộng thêm cổ tức hôm nay, en: added a dividend today}
        formula: flat_dividend / required_return + flat_dividend
        say:
          vi: Người mua hôm nay phải chờ một năm mới nhận cổ tức đầu tiên.
          en: Today's buyer waits a year for the first dividend.

  - id: eps
    title: {vi: EPS, en: EPS}
    section: {vi: Cổ tức tăng đều, en: Constant growth}
    ask:
      vi: Thu nhập trên mỗi cổ phiếu phổ thông (EPS) năm vừa qua của công ty sữa là bao nhiêu?
      en: What were the dairy's earnings per common share (EPS) last year?
    symbol: EPS
    formula: (net_profit - preferred_dividends) * 10^6 / common_shares
    unit: vnd
    hints:
      - vi: Có phải toàn bộ lợi nhuận sau thuế đều thuộc về cổ đông phổ thông?
        en: Does all the profit after tax belong to common holders?
      - vi: Trừ cổ tức ưu đãi trước, rồi đổi triệu đồng ra đồng.
        en: Take off the preferred dividends first, and convert millions to dong.
      - $$EPS = (NI - D_p) \times 10^6 / N$$
    mistakes:
      - id: kept-preferred
        label: {vi: không trừ cổ tức ưu đãi, en: did not deduct preferred dividends}
        formula: net_profit * 10^6 / common_shares
        say:
          vi: Một phần lợi nhuận này thuộc về cổ đông ưu đãi.
          en: Part of that profit belongs to the preferred holders.
      - id: added-preferred
        label: {vi: cộng cổ tức ưu đãi, en: added preferred dividends}
        formula: (net_profit + preferred_dividends) * 10^6 / common_shares
        say:
          vi: Cổ tức ưu đãi là khoản cổ đông phổ thông phải nhường, không phải được thêm.
          en: Preferred dividends are what common holders give up, not something they gain.

  - id: payout
    title: {vi: Tỷ lệ chi trả, en: Payout ratio}
    ask:
      vi: Tỷ lệ chi trả cổ tức cho cổ đông phổ thông là bao nhiêu?
      en: What is the payout ratio on its common shares?
    symbol: p
    formula: last_dividend / eps
    unit: percent
    hints:
      - vi: Trong mỗi đồng kiếm được cho cổ đông phổ thông, bao nhiêu được chia?
        en: Of each dong earned for common holders, how much is paid out?
      - vi: So cổ tức với thu nhập của cùng một cổ phiếu, trong cùng một năm.
        en: Set the dividend against the earnings of the same share in the same year.
      - $$p = D_0 / EPS$$
    mistakes:
      - id: gave-retention
        label: {vi: nhầm với tỷ lệ giữ lại, en: gave the retention ratio}
        formula: 1 - last_dividend / eps
        say:
          vi: Đó là phần công ty giữ lại, không phải phần đem chia.
          en: That is the part the company keeps, not the part it pays.
      - id: gave-yield
        label: {vi: nhầm với tỷ suất cổ tức, en: gave the dividend yield}
        formula: last_dividend / market_price
        say:
          vi: Cổ tức chia cho thị giá là tỷ suất cổ tức. Tỷ lệ chi trả so với thu nhập.
          en: Dividend over price is the yield. Payout compares the dividend with earnings.

  - id: growth
    title: {vi: Tốc độ tăng trưởng, en: Growth rate}
    ask:
      vi: Nếu ROE và tỷ lệ chi trả không đổi, cổ tức tăng bao nhiêu mỗi năm?
      en: If ROE and payout stay as they are, how fast does the dividend grow each year?
    symbol: g
    formula: roe * (1 - payout)
    unit: percent
    hints:
      - {vi: "Công ty lấy tiền ở đâu để lớn lên?", en: "Where does the company get the money to grow?"}
      - vi: Chỉ phần lợi nhuận giữ lại mới làm tăng vốn, và phần vốn đó sinh lợi bằng ROE.
        en: Only retained profit adds to equity, and that new equity earns the ROE.
      - $$g = ROE \times (1 - p)$$
    mistakes:
      - id: used-payout
        label: {vi: nhân ROE với tỷ lệ chi trả, en: multiplied ROE by the payout}
        formula: roe * payout
        say:
          vi: Tiền đã chia thì không còn để tái đầu tư. Hãy dùng phần giữ lại.
          en: Money paid out cannot be reinvested. Use the part that is kept.
      - id: used-required-return
        label: {vi: dùng r thay cho ROE, en: used the required return for ROE}
        formula: required_return * (1 - payout)
        say:
          vi: Tăng trưởng đến từ mức công ty thực sự kiếm được, không phải mức cổ đông đòi hỏi.
          en: Growth comes from what the company earns, not from what investors ask.

  - id: growth_value
    title: {vi: Giá trị khi tăng trưởng đều, en: Value with constant growth}
    ask: {vi: "Một cổ phiếu công ty sữa đáng giá bao nhiêu?", en: "What is one share of the dairy worth?"}
    symbol: P_{\text{C}}
    formula: last_dividend * (1 + growth) / (required_return - growth)
    unit: vnd
    hints:
      - {vi: "Người mua hôm nay nhận cổ tức nào đầu tiên?", en: "Which dividend does today's buyer get first?"}
      - vi: Mô hình Gordon chia cổ tức năm tới cho chênh lệch giữa suất sinh lợi yêu cầu và tăng trưởng.
        en: The Gordon model divides next year's dividend by the gap between required return and growth.
      - $$P = \dfrac{D_0 (1 + g)}{r - g}$$
    mistakes:
      - id: used-last-dividend
        label: {vi: dùng D₀ thay cho D₁, en: used D₀ for D₁}
        formula: last_dividend / (required_return - growth)
        say:
          vi: "{last_dividend} đã trả cho người chủ cũ. Cổ tức đầu tiên của người mua lớn hơn thế."
          en: The {last_dividend} went to the previous owner. The buyer's first dividend is larger.
      - id: no-growth-below
        label: {vi: không trừ g ở mẫu số, en: left growth out of the denominator}
        formula: last_dividend * (1 + growth) / required_return
        say:
          vi: Như vậy cổ tức chỉ tăng một lần rồi đứng yên. Tăng trưởng mãi mãi nằm ở mẫu số.
          en: That lets the dividend grow once and then stop. Lasting growth shows in the denominator.
      - id: discounted-earnings
        label: {vi: chiết khấu EPS thay cho cổ tức, en: discounted earnings}
        formula: eps * (1 + growth) / (required_return - growth)
        say:
          vi: Lợi nhuận giữ lại đã được dùng để tạo tăng trưởng. Tính nó như tiền nhận được là tính hai lần.
          en: Retained earnings already pay for the growth. Counting them as cash received counts them twice.

  - id: decision
    kind: choice
    title: {vi: Khuyến nghị, en: Recommendation}
    ask:
      vi: Cổ phiếu công ty sữa đang có giá {market_price}. Bạn khuyên khách hàng thế nào?
      en: The dairy trades at {market_price}. What do you tell the client?
    formula: IF(growth_value > market_price, "buy", "avoid")
    hints:
      - vi: Giá là thứ phải trả, giá trị là thứ nhận được.
        en: Price is what the client pays, and value is what the client gets.
    options:
      - id: buy
        text:
          vi: "Nên mua: ở giá này, suất sinh lợi kỳ vọng vượt mức yêu cầu"
          en: "Buy: at this price it should earn more than is required"
        why:
          vi: Điều đó chỉ đúng khi giá trị bạn tính cao hơn thị giá.
          en: That holds only if your value is above the market price.
      - id: avoid
        text:
          vi: "Không mua: ở giá này, suất sinh lợi kỳ vọng dưới mức yêu cầu"
          en: "Pass: at this price it should earn less than is required"
        why:
          vi: Điều đó chỉ đúng khi giá trị bạn tính thấp hơn thị giá.
          en: That holds only if your value is below the market price.
    explain:
      vi: >-
        Ở mức giá {growth_value}, cổ phiếu sinh lợi đúng {required_return}. Mua rẻ hơn thì được nhiều hơn thế, mua đắt
        hơn thì được ít hơn.
      en: >-
        At {growth_value} the share earns exactly {required_return}. Pay less and it earns more than that. Pay more
        and it earns less.

  - id: growth_limit
    kind: choice
    title: {vi: Vì sao r phải lớn hơn g, en: Why r must exceed g}
    section: {vi: Giới hạn của mô hình, en: Limits of the model}
    ask:
      vi: Một đồng nghiệp nhập g lớn hơn r vào công thức Gordon và nhận được giá âm. Điều đó có nghĩa là gì?
      en: A colleague puts a g above r into the Gordon formula and gets a negative price. What does that mean?
    show: 4
    hints:
      - vi: Khi g lớn hơn r, hiện giá của cổ tức năm sau so với năm trước thế nào?
        en: With g above r, how does each dividend's present value compare with the one before?
    options:
      - id: diverges
        text:
          vi: Tổng các hiện giá không hội tụ, nên công thức không dùng được
          en: The present values have no finite sum, so the formula fails
        right: true
      - id: cannot-last
        text: {vi: Tốc độ đó không thể là mãi mãi, en: Such growth cannot last for ever}
        right: true
      - id: worthless
        text: {vi: Cổ phiếu này vô giá trị, en: The share has no value at all}
        why:
          vi: Mọi cổ tức đều dương, nên giá trị không thể âm. Dấu âm báo rằng một giả định đã bị vi phạm.
          en: >-
            Every dividend is positive, so the value cannot be negative. The sign warns that an assumption is broken.
      - id: absolute
        text:
          vi: Chỉ cần bỏ dấu âm là có giá đúng của cổ phiếu
          en: The right price is the same figure without its sign
        why:
          vi: Công thức chỉ được suy ra cho trường hợp r lớn hơn g. Ngoài phạm vi đó, con số vô nghĩa.
          en: The formula is derived only for r above g. Outside that range its result means nothing.
      - id: losses
        text:
          vi: Công ty sẽ thua lỗ vì tăng trưởng nhanh hơn khả năng huy động vốn
          en: The firm will make losses, as it grows faster than it can raise capital
        why:
          vi: Công thức không nói gì về thua lỗ. Vấn đề nằm ở giả định mãi mãi.
          en: The formula says nothing about losses. The trouble lies in assuming for ever.
      - id: raise-rate
        text: {vi: Phải nâng r cho đến khi giá dương, en: The rate must be raised until the price is positive}
        why:
          vi: r phản ánh rủi ro, không phải con số để chỉnh cho ra kết quả. Hãy xem lại g.
          en: The rate reflects risk, and is no dial for fixing a result. Question g instead.
      - id: overpriced
        text: {vi: Thị trường đang định giá cổ phiếu quá cao, en: The market has priced the share far too high}
        why:
          vi: Thị giá không có mặt trong công thức, nên kết quả không nói gì về nó.
          en: The market price is not in the formula, so the result says nothing of it.
    explain:
      vi: >-
        Khi g lớn hơn r, cổ tức sau có hiện giá lớn hơn cổ tức trước, nên tổng là vô hạn. Không công ty nào mãi mãi
        tăng nhanh như vậy: hãy dùng mô hình nhiều giai đoạn.
      en: >-
        With g above r, each dividend has a larger present value than the last, so the sum is infinite. No company
        grows that fast for ever: use a model with stages.

  - id: fit
    kind: sort
    title: {vi: Khi nào dùng mô hình, en: When the model fits}
    ask: {vi: "Với mỗi công ty, cách tiếp cận nào phù hợp nhất?", en: "Which approach suits each company best?"}
    show: 5
    hints:
      - vi: Cổ tức có phản ánh khả năng sinh lợi không, và tốc độ tăng hiện nay có kéo dài được không?
        en: Do dividends reflect earning power, and can today's growth last?
    groups:
      - id: single
        text: {vi: Chiết khấu cổ tức một giai đoạn, en: One-stage dividend model}
      - id: stages
        text: {vi: Chiết khấu cổ tức nhiều giai đoạn, en: Multi-stage dividend model}
      - id: other
        text: {vi: Phương pháp khác, en: Another method}
    items:
      - id: utility
        text:
          vi: Công ty cấp nước có cổ tức tăng 4% mỗi năm suốt hai thập kỷ
          en: A water utility whose dividend has grown 4% a year for two decades
        group: single
        why: {vi: "Tốc độ này thấp và ổn định, có thể kéo dài.", en: That growth is low and steady enough to last.}
      - id: brewer
        text: {vi: "Hãng bia đã bão hòa, luôn chia 70% lợi nhuận", en: A mature brewer that always pays out 70%}
        group: single
        why:
          vi: Chính sách cổ tức ổn định, và không có giai đoạn tăng nhanh nào phía trước.
          en: Its policy is stable, and no burst of growth lies ahead.
      - id: bank
        text:
          vi: Ngân hàng có cổ tức tăng 30% vài năm rồi chậm lại
          en: A bank whose dividend will grow 30% for some years, then slow
        group: stages
        why:
          vi: Cổ tức dự báo được, nhưng một tốc độ không mô tả nổi cả tương lai.
          en: Dividends can be forecast, but no single rate describes them.
      - id: patent
        text:
          vi: Hãng dược có cổ tức tăng nhanh đến khi bằng sáng chế hết hạn
          en: A drug maker whose dividend will soar until its patent ends
        group: stages
        why: {vi: Tốc độ tăng sẽ đổi vào một thời điểm biết trước., en: Growth will change at a known date.}
      - id: startup
        text:
          vi: Công ty khởi nghiệp còn lỗ, chưa biết bao giờ chia cổ tức
          en: A loss-making start-up with no dividend in sight
        group: other
        why: {vi: Không có dòng cổ tức nào để dự báo., en: There is no stream of dividends to forecast.}
      - id: hoarder
        text:
          vi: Công ty lãi lớn chỉ chia tượng trưng, sắp bị mua quyền kiểm soát
          en: A rich firm that pays a token dividend and is being taken over
        group: other
        why:
          vi: Người mua quyền kiểm soát nhận toàn bộ dòng tiền, không chỉ phần đang chia.
          en: A controlling buyer gets all the cash flow, not only what is paid now.
      - id: winding-up
        text: {vi: Công ty sắp giải thể và bán hết tài sản, en: A firm about to close and sell its assets}
        group: other
        why:
          vi: Giá trị nằm ở tài sản, không ở cổ tức tương lai.
          en: Its value lies in its assets, not in future dividends.

charts:
  - id: growth
    after: decision
    needs: [growth_value]
    title: {vi: Giá trị cổ phiếu công ty sữa theo tốc độ tăng trưởng, en: The dairy's value against its growth rate}
    note:
      vi: Với cổ tức vừa trả giữ nguyên, giá trị tăng vọt khi g tiến gần r.
      en: With the last dividend held fixed, value shoots up as g nears r.
    x:
      label: {vi: Tốc độ tăng trưởng, en: Growth rate}
      unit: percent
      sweep: trial_growth
      from: 0
      to: required_return - 2%
      points: 25
    y: {label: {vi: Giá trị một cổ phiếu, en: Value of a share}, unit: vnd}
    series:
      - label: {vi: Mô hình Gordon, en: Gordon model}
        type: line
        y: last_dividend * (1 + trial_growth) / (required_return - trial_growth)
      - {label: {vi: Thị giá, en: Market price}, type: line, y: market_price}
      - {label: {vi: Ước tính của bạn, en: Your estimate}, type: scatter, x: growth, y: growth_value}

lesson:
  vi: >-
    Ba công thức chỉ là một ý tưởng: cổ phiếu đáng giá bằng hiện giá của số tiền nó trả cho người nắm giữ. Ngay cả giá
    bán sau ba năm cũng chỉ là hiện giá của những cổ tức sau đó. Tăng trưởng không miễn phí: công ty sữa tăng {growth}
    mỗi năm vì chỉ chia {payout} thu nhập. Và vì giá trị {growth_value} dựa trên hiệu số nhỏ r − g, hãy luôn thử lại
    với một g khác trước khi tin nó.
  en: >-
    The three formulas are one idea: a share is worth the present value of the cash it pays its holder. Even a sale
    price in three years is only the value of the dividends after that. Growth is not free: the dairy grows {growth} a
    year because it pays out only {payout} of its earnings. And since the value of {growth_value} rests on the small
    gap r − g, always try another g before you trust it.
