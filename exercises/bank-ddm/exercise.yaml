format: 1
title: {vi: Định giá cổ phiếu Ngân hàng A, en: Valuing Bank A's shares}
topic: share-valuation
order: 15
minutes: 25
teaches:
  vi: Mô hình chiết khấu cổ tức hai giai đoạn, và cách đặt từng dòng tiền vào đúng năm của nó.
  en: The two-stage dividend discount model, and how to put every cash flow in its own year.
source:
  vi: Số liệu minh họa, theo một bài giảng đại học về phân tích và định giá cổ phiếu. Giá chào bán là giả định.
  en: >-
    Illustrative figures, after a Vietnamese university lecture on share analysis and valuation. The offer price is
    assumed.

given:
  first_dividend:
    label: {vi: "Cổ tức đầu tiên, trả cuối năm 2007", en: "First dividend, paid at the end of 2007"}
    symbol: D_1
    value: 3000
    unit: vnd
    vary: {from: 1500, to: 5000, step: 100}
  high_growth:
    label: {vi: Tăng trưởng cổ tức các năm 2008–2010, en: Dividend growth in 2008–2010}
    symbol: g_1
    value: 50%
    vary: {from: 25%, to: 60%, step: 5%}
  long_growth:
    label: {vi: Tăng trưởng cổ tức từ năm 2011 trở đi, en: Dividend growth from 2011 on}
    symbol: g_2
    value: 10%
    vary: {from: 4%, to: 11%, step: 1%}
  discount_rate:
    label: {vi: Suất sinh lợi yêu cầu, en: Required return}
    symbol: r
    value: 20%
    vary: {from: 15%, to: 24%, step: 0.5%}
  offer_price:
    label: {vi: Giá chào bán một cổ phiếu, en: Offer price of one share}
    symbol: P_m
    value: 75000
    unit: vnd
    vary: {from: 25000, to: 100000, step: 1000}

working:
  fourth_dividend:
    label: {vi: Cổ tức năm 4, en: Dividend of year 4}
    symbol: D_4
    formula: INDEX(dividends, 4)
    unit: vnd
    decimals: 0

require:
  - discount_rate - long_growth >= 5%
  # The offer is near enough to tempt, and far enough to decide.
  - ABS(offer_price / price - 1) >= 5%
  - ABS(offer_price / price - 1) <= 40%

steps:
  - id: dividends
    section: {vi: Dự báo cổ tức, en: Forecast the dividends}
    title: {vi: Cổ tức năm 1–4, en: Dividends of years 1–4}
    ask:
      vi: Dự báo cổ tức mỗi cổ phiếu từ năm 1 (2007) đến năm 4 (2010).
      en: Forecast the dividend per share from year 1 (2007) to year 4 (2010).
    symbol: D
    formula: first_dividend * (1 + high_growth) ^ {0, 1, 2, 3}
    unit: vnd
    cells:
      - {vi: Năm 1, en: Year 1}
      - {vi: Năm 2, en: Year 2}
      - {vi: Năm 3, en: Year 3}
      - {vi: Năm 4, en: Year 4}
    hints:
      - vi: Vẽ trục thời gian với hôm nay là đầu năm 2007. Khoản cổ tức đầu tiên nằm ở đâu?
        en: Draw a timeline with today at the start of 2007. Where does the first dividend fall?
      - vi: Cổ tức năm 1 đã được cho sẵn. Mỗi năm sau đó tăng {high_growth} so với năm liền trước.
        en: Year 1's dividend is given. Each later one is {high_growth} more than the one before it.
      - vi: $$D_t = D_1 (1 + g_1)^{t-1}$$ với $$t = 1, 2, 3, 4$$.
        en: $$D_t = D_1 (1 + g_1)^{t-1}$$ for $$t = 1, 2, 3, 4$$.
    explain:
      vi: Bốn khoản cổ tức nhưng chỉ có ba lần tăng, vì khoản đầu tiên đã là cổ tức của năm 1.
      en: There are four dividends but only three rises, because the first is already year 1's.
    mistakes:
      - id: grew-first-dividend
        label: {vi: cho cổ tức đầu tiên tăng thêm một năm, en: grew the first dividend}
        formula: first_dividend * (1 + high_growth) ^ {1, 2, 3, 4}
        say:
          vi: >-
            Bạn đã cho cổ tức tăng ngay từ năm 2007. Ngân hàng chưa từng trả cổ tức, nên năm đầu không có gì để tăng lên
            từ đó.
          en: >-
            You grew the dividend in 2007 already. The bank has never paid one, so in the first year there is nothing to
            grow from.
      - id: first-dividend-already-paid
        label: {vi: coi cổ tức đầu tiên là đã trả, en: took the first dividend as already paid}
        formula: first_dividend * (1 + high_growth) ^ {1, 2, 3, 3} * (1 + long_growth) ^ {0, 0, 0, 1}
        say:
          vi: >-
            Bạn đã coi cổ tức đầu tiên là đã trả và bắt đầu từ năm 2008. Hôm nay là đầu năm 2007, nên người mua vẫn được
            nhận khoản đó.
          en: >-
            You took the first dividend as already paid and began with 2008. Today is the start of 2007, so the buyer
            still receives it.
      - id: simple-growth
        label: {vi: tăng trưởng không lũy kế, en: did not compound the growth}
        formula: first_dividend * (1 + high_growth * {0, 1, 2, 3})
        say:
          vi: >-
            Bạn đã cộng cùng một số tiền mỗi năm. Tốc độ tăng trưởng tính trên cổ tức của năm liền trước, nên mức tăng
            lớn dần.
          en: >-
            You added the same amount each year. Growth applies to the previous year's dividend, so each rise is larger
            than the last.
      - id: slowed-too-early
        label: {vi: kết thúc tăng trưởng nhanh sớm một năm, en: ended the fast growth a year early}
        formula: first_dividend * (1 + high_growth) ^ {0, 1, 2, 2} * (1 + long_growth) ^ {0, 0, 0, 1}
        say:
          vi: Bạn đã cho tăng trưởng chậm lại từ năm 2010. Giai đoạn tăng nhanh gồm ba năm sau khoản cổ tức đầu tiên.
          en: You slowed the growth in 2010. The fast stage lasts three years after the first dividend.

  - id: next_dividend
    title: {vi: Cổ tức năm 5, en: Dividend of year 5}
    ask:
      vi: Cổ tức mỗi cổ phiếu của năm 5 (2011) là bao nhiêu?
      en: What is the dividend per share in year 5 (2011)?
    symbol: D_5
    formula: fourth_dividend * (1 + long_growth)
    unit: vnd
    hints:
      - {vi: "Năm 2011 thuộc giai đoạn tăng trưởng nào?", en: "Which stage of growth does 2011 belong to?"}
      - vi: Đây là năm đầu tiên của giai đoạn ổn định. Hãy xuất phát từ cổ tức năm 4.
        en: It is the first year of the steady stage. Start from year 4's dividend.
      - $$D_5 = D_4 (1 + g_2)$$
    mistakes:
      - id: kept-high-growth
        label: {vi: vẫn dùng tốc độ tăng nhanh cho năm 5, en: kept the fast growth in year 5}
        formula: fourth_dividend * (1 + high_growth)
        say:
          vi: Bạn vẫn dùng tốc độ {high_growth} cho năm 2011. Giai đoạn tăng nhanh đã kết thúc cùng năm 2010.
          en: You used {high_growth} for 2011 too. The fast stage ended with 2010.
      - id: grew-from-first-dividend
        label: {vi: tính cổ tức năm 5 từ cổ tức năm 1, en: grew year 5's dividend from year 1's}
        formula: first_dividend * (1 + long_growth) ^ 4
        say:
          vi: >-
            Bạn đã áp tốc độ dài hạn ngay từ năm 1. Giai đoạn ổn định bắt đầu từ mức cổ tức mà giai đoạn tăng nhanh để
            lại.
          en: >-
            You applied the long-run rate from year 1. The steady stage starts from the dividend that the fast stage
            leaves behind.

  - id: terminal_value
    section: {vi: Quy về hôm nay, en: Bring them back to today}
    intro:
      vi: Không thể chiết khấu từng khoản cổ tức đến vô tận. Hãy gộp cả giai đoạn ổn định thành một con số.
      en: Nobody can discount dividends one by one for ever. Fold the whole steady stage into one figure.
    title: {vi: Giá trị cuối kỳ, en: Terminal value}
    ask:
      vi: Tại cuối năm 4, toàn bộ cổ tức từ năm 5 trở đi đáng giá bao nhiêu (giá trị cuối kỳ)?
      en: At the end of year 4, what are all the dividends from year 5 on worth (the terminal value)?
    symbol: P_4
    formula: next_dividend / (discount_rate - long_growth)
    unit: vnd
    hints:
      - vi: Hãy hình dung bạn mua cổ phiếu vào cuối năm 2010, ngay sau khi chia cổ tức. Bạn sẽ nhận được gì?
        en: Imagine buying the share at the end of 2010, just after its dividend. What would you receive?
      - vi: >-
          Đó là một dòng tiền tăng trưởng đều vĩnh viễn. Công thức Gordon cho giá trị tại thời điểm một năm trước khoản
          tiền đầu tiên.
        en: A perpetuity that grows steadily. Gordon's formula gives its value one year before the first payment.
      - $$P_4 = \dfrac{D_5}{r - g_2}$$
    explain:
      vi: Đây là giá của cổ phiếu vào cuối năm 2010, chưa phải giá trị hôm nay.
      en: This is what the share will be worth at the end of 2010, and not yet a value today.
    mistakes:
      - id: terminal-from-year-4
        label: {vi: tính giá trị cuối kỳ từ cổ tức năm 4, en: built the terminal value on year 4's dividend}
        formula: fourth_dividend / (discount_rate - long_growth)
        say:
          vi: Bạn đã đưa cổ tức năm 4 vào công thức Gordon. Tử số phải là khoản cổ tức đầu tiên sau thời điểm định giá.
          en: You put year 4's dividend into Gordon's formula. It needs the first dividend after the date of the value.
      - id: terminal-without-growth
        label: {vi: bỏ tăng trưởng ở mẫu số, en: left growth out of the terminal value}
        formula: next_dividend / discount_rate
        say:
          vi: Đó là giá trị của một dòng cổ tức không đổi. Cổ tức ở đây vẫn tăng mãi, và mẫu số phải phản ánh điều đó.
          en: That values a dividend that never changes. These keep growing, and the denominator has to allow for it.
      - id: terminal-grown-twice
        label: {vi: cho cổ tức năm 5 tăng thêm lần nữa, en: grew year 5's dividend again}
        formula: next_dividend * (1 + long_growth) / (discount_rate - long_growth)
        say:
          vi: Cổ tức năm 5 đã gồm một năm tăng trưởng ổn định. Nhân thêm lần nữa, bạn được giá trị tại cuối năm 5.
          en: >-
            Year 5's dividend already holds a year of steady growth. Growing it again gives the value at the end of
            year 5.
      - id: terminal-added-growth
        label: {vi: cộng tăng trưởng vào mẫu số, en: added growth to the rate}
        formula: next_dividend / (discount_rate + long_growth)
        say:
          vi: Theo cách tính của bạn, tăng trưởng càng cao thì cổ phiếu càng rẻ. Hãy xem lại dấu ở mẫu số.
          en: Worked your way, faster growth would make the share worth less. Check the sign in the denominator.

  - id: pv_dividends
    title: {vi: Hiện giá cổ tức năm 1–4, en: Present value of years 1–4}
    ask:
      vi: Tổng hiện giá, tại đầu năm 2007, của cổ tức bốn năm đầu là bao nhiêu?
      en: What is the present value, at the start of 2007, of the first four dividends together?
    symbol: PV_D
    formula: NPV(discount_rate, dividends)
    unit: vnd
    hints:
      - {vi: "Bạn phải chờ bao lâu mới nhận được từng khoản cổ tức?", en: "How long must you wait for each dividend?"}
      - vi: >-
          Cổ tức trả vào cuối năm, nên khoản của năm $$t$$ được chiết khấu $$t$$ năm. Chiết khấu từng khoản rồi cộng
          lại.
        en: Dividends come at year end, so year $$t$$'s is discounted for $$t$$ years. Discount each, then add.
      - $$PV_D = \sum_{t=1}^{4} \dfrac{D_t}{(1 + r)^t}$$
    mistakes:
      - id: dividends-a-year-too-little
        label: {vi: chiết khấu cổ tức thiếu một năm, en: discounted the dividends a year too little}
        formula: NPV(discount_rate, dividends) * (1 + discount_rate)
        say:
          vi: >-
            Bạn đã coi cổ tức đầu tiên như nhận được ngay hôm nay. Từ đầu năm đến cuối năm 2007 là trọn một năm chờ đợi.
          en: You treated the first dividend as cash today. From the start of 2007 to its end is a full year's wait.
      - id: dividends-not-discounted
        label: {vi: cộng cổ tức mà không chiết khấu, en: added the dividends without discounting}
        formula: SUM(dividends)
        say:
          vi: >-
            Bạn đã cộng thẳng bốn khoản cổ tức. Tiền của các năm khác nhau chỉ cộng được sau khi quy về cùng một thời
            điểm.
          en: >-
            You added the four dividends as they stand. Money of different years can be added only once it is brought to
            one date.
      - id: dividends-discounted-together
        label: {vi: chiết khấu cả bốn khoản cổ tức bốn năm, en: discounted all four dividends four years}
        formula: SUM(dividends) / (1 + discount_rate) ^ 4
        say:
          vi: Bạn đã chiết khấu cả bốn khoản như thể đều đến vào năm 4. Mỗi khoản có số năm chờ riêng.
          en: You discounted all four as if they came in year 4. Each has its own wait.
      - id: fifth-dividend-counted-twice
        label: {vi: tính cổ tức năm 5 hai lần, en: counted year 5's dividend twice}
        formula: NPV(discount_rate, dividends) + next_dividend / (1 + discount_rate) ^ 5
        say:
          vi: Bạn đã gộp cả cổ tức năm 5. Khoản đó đã nằm trong giá trị cuối kỳ.
          en: You included year 5's dividend. It is already inside the terminal value.

  - id: pv_terminal
    title: {vi: Hiện giá của giá trị cuối kỳ, en: Present value of the terminal value}
    ask:
      vi: Hiện giá, tại đầu năm 2007, của giá trị cuối kỳ là bao nhiêu?
      en: What is the present value, at the start of 2007, of the terminal value?
    symbol: PV_P
    formula: terminal_value / (1 + discount_rate) ^ 4
    unit: vnd
    hints:
      - vi: Giá trị cuối kỳ nằm ở điểm nào trên trục thời gian?
        en: Where on the timeline does the terminal value stand?
      - vi: Tuy được tính từ cổ tức năm 5, nó là một khoản tiền tại cuối năm 4.
        en: Though built on year 5's dividend, it is a sum at the end of year 4.
      - $$PV_P = \dfrac{P_4}{(1 + r)^4}$$
    mistakes:
      - id: terminal-five-years
        label: {vi: chiết khấu giá trị cuối kỳ năm năm, en: discounted the terminal value five years}
        formula: terminal_value / (1 + discount_rate) ^ 5
        say:
          vi: Bạn đã chiết khấu giá trị cuối kỳ năm năm. Công thức Gordon đã lùi nó về cuối năm 4 rồi.
          en: You discounted the terminal value for five years. Gordon's formula has already made it a year-4 value.
      - id: terminal-not-discounted
        label: {vi: không chiết khấu giá trị cuối kỳ, en: did not discount the terminal value}
        formula: terminal_value
        say:
          vi: Bạn chưa chiết khấu giá trị cuối kỳ. Đó là tiền của cuối năm 2010, còn bạn trả tiền mua vào đầu năm 2007.
          en: >-
            You have not discounted the terminal value. It is money at the end of 2010, and you pay at the start
            of 2007.
      - id: terminal-three-years
        label: {vi: chiết khấu giá trị cuối kỳ ba năm, en: discounted the terminal value three years}
        formula: terminal_value / (1 + discount_rate) ^ 3
        say:
          vi: Bạn đã chiết khấu giá trị cuối kỳ ba năm. Hãy đếm lại số năm từ đầu năm 2007 đến cuối năm 2010.
          en: You discounted the terminal value for three years. Count again from the start of 2007 to the end of 2010.

  - id: price
    title: {vi: Giá trị cổ phiếu, en: Value of a share}
    ask:
      vi: Một cổ phiếu Ngân hàng A đáng giá bao nhiêu vào đầu năm 2007?
      en: What is one share of Bank A worth at the start of 2007?
    symbol: P_0
    formula: pv_dividends + pv_terminal
    unit: vnd
    hints:
      - vi: Người mua hôm nay được hưởng cổ tức của những năm nào?
        en: Which years' dividends does today's buyer receive?
      - vi: Giá trị cổ phiếu là hiện giá của mọi khoản cổ tức tương lai, và bạn đã tính nó thành hai phần.
        en: A share is worth the present value of all its future dividends, which you have found in two parts.
      - $$P_0 = PV_D + PV_P$$
    mistakes:
      - id: all-a-year-too-little
        label: {vi: chiết khấu mọi khoản thiếu một năm, en: discounted everything a year too little}
        formula: (pv_dividends + pv_terminal) * (1 + discount_rate)
        say:
          vi: >-
            Mọi khoản đều bị chiết khấu thiếu một năm, nên đó là giá trị vào cuối năm 2007. Bạn đang định giá vào đầu
            năm.
          en: >-
            Everything is discounted a year too little, so that is the value at the end of 2007. You are valuing at its
            start.
      - id: terminal-left-out
        label: {vi: bỏ sót giá trị cuối kỳ, en: left out the terminal value}
        formula: pv_dividends
        say:
          vi: Đó mới là bốn năm đầu. Ngân hàng vẫn tiếp tục trả cổ tức sau năm 2010.
          en: That is only the first four years. The bank goes on paying after 2010.
      - id: dividends-left-out
        label: {vi: bỏ sót cổ tức bốn năm đầu, en: left out the first four dividends}
        formula: pv_terminal
        say:
          vi: Giá trị cuối kỳ chỉ gồm cổ tức từ năm 5 trở đi. Người mua còn nhận cổ tức của bốn năm đầu.
          en: The terminal value covers only year 5 onwards. The buyer also receives the first four dividends.
      - id: one-stage
        label: {vi: dùng mô hình một giai đoạn, en: used a one-stage model}
        formula: first_dividend / (discount_rate - long_growth)
        say:
          vi: Bạn đã áp công thức Gordon ngay từ năm 1, tức là bỏ qua ba năm tăng trưởng nhanh.
          en: You applied Gordon's formula from year 1, which skips the three years of fast growth.

  - id: terminal_share
    section: {vi: Khuyến nghị, en: Make the call}
    title: {vi: Tỷ trọng của giá trị cuối kỳ, en: Weight of the terminal value}
    ask:
      vi: Bao nhiêu phần trăm giá trị hôm nay của cổ phiếu đến từ cổ tức năm 5 trở đi?
      en: What percentage of the share's value today comes from the dividends of year 5 onwards?
    symbol: w_P
    formula: pv_terminal / price
    unit: percent
    hints:
      - vi: Phần nào trong kết quả của bạn đại diện cho năm 5 trở đi?
        en: Which part of your result stands for year 5 onwards?
      - {vi: So sánh hai giá trị tại cùng một thời điểm là hôm nay., en: "Compare two values at the same date, today."}
      - $$w_P = \dfrac{PV_P}{P_0}$$
    mistakes:
      - id: share-undiscounted
        label: {vi: so giá trị năm 4 với giá hôm nay, en: compared a year-4 value with today's price}
        formula: terminal_value / price
        say:
          vi: Tử số của bạn là tiền cuối năm 4, còn mẫu số là tiền hôm nay. Hãy đưa cả hai về cùng một thời điểm.
          en: Your numerator is money of year 4 and your denominator is money of today. Bring both to one date.
      - id: share-of-first-stage
        label: {vi: tính tỷ trọng của bốn năm đầu, en: gave the weight of the first four years}
        formula: pv_dividends / price
        say:
          vi: Đó là tỷ trọng của bốn năm đầu. Câu hỏi nói về những năm sau đó.
          en: That is the weight of the first four years. The question is about the years after them.

  - id: decision
    kind: choice
    title: {vi: Quyết định mua, en: The decision}
    ask:
      vi: Cổ phiếu được chào bán với giá {offer_price}. Theo định giá của bạn, quỹ nên làm gì?
      en: The shares are offered at {offer_price}. On your valuation, what should the fund do?
    formula: IF(price > offer_price, "buy", "pass")
    options:
      - id: buy
        text:
          vi: Mua, vì ở giá này quỹ thu được nhiều hơn suất sinh lợi yêu cầu
          en: Buy, because at this price the fund earns more than its required return
        why:
          vi: Quỹ chỉ thu được nhiều hơn mức yêu cầu khi trả ít hơn giá trị của cổ phiếu. Hãy so lại hai con số.
          en: >-
            The fund beats its required return only by paying less than the share is worth. Compare the two figures
            again.
      - id: pass
        text:
          vi: Không mua, vì ở giá này quỹ thu được ít hơn suất sinh lợi yêu cầu
          en: Pass, because at this price the fund earns less than its required return
        why:
          vi: Quỹ chỉ thu được ít hơn mức yêu cầu khi trả nhiều hơn giá trị của cổ phiếu. Hãy so lại hai con số.
          en: >-
            The fund falls short of its required return only by paying more than the share is worth. Compare the two
            figures again.
      - id: growth
        text:
          vi: Mua ở bất cứ giá nào, vì cổ tức tăng nhanh hơn suất sinh lợi yêu cầu
          en: Buy at any price, because dividends grow faster than the required return
        why:
          vi: >-
            Tăng trưởng nhanh chỉ kéo dài ba năm và đã nằm trong định giá của bạn. Doanh nghiệp tốt vẫn có thể bị mua
            đắt.
          en: >-
            The fast growth lasts three years and is already in your valuation. A good firm can still be bought too
            dearly.
      - id: yield
        text:
          vi: Không mua, vì cổ tức năm đầu chia cho giá thấp hơn suất sinh lợi yêu cầu
          en: Pass, because the first year's dividend yield is below the required return
        why:
          vi: Tỷ suất cổ tức chỉ là một phần của suất sinh lợi. Phần còn lại đến từ việc giá tăng theo cổ tức.
          en: The dividend yield is only part of the return. The rest comes as the price rises with the dividends.
    explain:
      vi: >-
        Bạn định giá cổ phiếu ở mức {price}, so với giá chào bán {offer_price}. Trả đúng bằng giá trị thì quỹ thu được
        đúng {discount_rate} một năm.
      en: >-
        You value the share at {price}, against an offer of {offer_price}. Paying exactly its value would earn the fund
        exactly {discount_rate} a year.

  - id: model_limits
    kind: choice
    title: {vi: Hiểu mô hình, en: Reading the model}
    ask:
      vi: Hội đồng đầu tư chất vấn mô hình của bạn. Nhận định nào đúng?
      en: The investment committee questions your model. Which statement is right?
    show: 4
    options:
      - id: fast-stage-may-exceed
        right: true
        text:
          vi: Tăng trưởng có thể vượt suất chiết khấu trong vài năm, nhưng không thể vượt mãi
          en: Growth may exceed the discount rate for some years, but not for ever
      - id: holding-period
        right: true
        text:
          vi: Quỹ định bán lại sau bốn năm thì giá trị hôm nay của cổ phiếu vẫn không đổi
          en: If the fund plans to sell after four years, the value today stays the same
      - id: narrow-gap
        right: true
        text:
          vi: Tăng trưởng dài hạn càng sát suất chiết khấu, kết quả càng nhạy với sai số
          en: The nearer long-run growth is to the rate, the more a small error matters
      - id: invalid-fast-stage
        text:
          vi: Mô hình không dùng được vì tăng trưởng ba năm đầu cao hơn suất chiết khấu
          en: The model fails because growth in the fast years is above the discount rate
        why:
          vi: Điều kiện $$r > g$$ chỉ cần cho giai đoạn vĩnh viễn. Vài khoản cổ tức hữu hạn luôn có hiện giá hữu hạn.
          en: Only the endless stage needs $$r > g$$. A few dividends always have a finite present value.
      - id: add-capital-gain
        text:
          vi: Cần cộng thêm lãi vốn khi bán lại, vì mô hình mới chỉ tính đến cổ tức
          en: The gain on resale must be added, since the model counts only dividends
        why:
          vi: Giá bán lại chính là hiện giá của các cổ tức sau đó. Cộng thêm lãi vốn là tính hai lần.
          en: The resale price is the value of the dividends after it. Adding the gain would count them twice.
      - id: higher-rate-higher-value
        text:
          vi: Quỹ đòi hỏi suất sinh lợi cao hơn thì giá trị của cổ phiếu cũng sẽ cao hơn
          en: If the fund demands a higher return, the share's value is higher too
        why:
          vi: Cổ tức không đổi, nên muốn có suất sinh lợi cao hơn thì phải trả giá thấp hơn.
          en: The dividends are the same, so a higher return can come only from a lower price.
      - id: distant-years-negligible
        text:
          vi: Cổ tức sau năm 2010 ở quá xa nên sai số về tăng trưởng dài hạn không đáng kể
          en: Dividends after 2010 are so distant that long-run growth hardly matters
        why:
          vi: Mỗi khoản ở xa thì nhỏ, nhưng có vô số khoản như vậy. Hãy nhìn lại tỷ trọng của giá trị cuối kỳ.
          en: >-
            Each distant dividend is small today, but there is no end to them. Look again at the weight of the terminal
            value.
      - id: retained-earnings-added
        text:
          vi: Cần cộng thêm lợi nhuận giữ lại hằng năm, vì khoản đó cũng thuộc về cổ đông
          en: Each year's retained profit must be added, since it too belongs to owners
        why:
          vi: Lợi nhuận giữ lại là thứ tạo ra tăng trưởng cổ tức. Giá trị của nó đã nằm trong các cổ tức tương lai.
          en: Retained profit is what makes the dividends grow. Its value is already in the later dividends.
    explain:
      vi: >-
        Giá bán lại ở bất cứ năm nào cũng là hiện giá của các cổ tức sau đó, nên thời gian nắm giữ không làm đổi giá
        trị. Chỉ giai đoạn vĩnh viễn mới cần $$r > g$$, và hiệu số đó càng nhỏ thì kết quả càng nhạy.
      en: >-
        The resale price in any year is the value of the dividends after it, so the holding period changes nothing. Only
        the endless stage needs $$r > g$$, and the smaller that gap, the more sensitive the result.

charts:
  - id: timeline
    after: pv_terminal
    title:
      vi: Cổ đông nhận được gì, và hôm nay nó đáng giá bao nhiêu
      en: What the shareholder receives, and what it is worth today
    note:
      vi: Giá trị cuối kỳ đứng ở năm 4, cùng chỗ với cổ tức năm 4, và được chiết khấu cùng số năm.
      en: The terminal value stands in year 4, with that year's dividend, and is discounted for as many years.
    x:
      label: {vi: Cuối năm, en: End of year}
      categories: ["2007", "2008", "2009", "2010"]
    y:
      label: {vi: Trên mỗi cổ phiếu, en: Per share}
      unit: vnd
    series:
      - label: {vi: Cổ tức, en: Dividend}
        type: bar
        stack: true
        y: dividends
      - label: {vi: Giá trị cuối kỳ, en: Terminal value}
        type: bar
        stack: true
        y: terminal_value * {0, 0, 0, 1}
      - label: {vi: Hiện giá, en: Present value}
        type: bar
        y: (dividends + terminal_value * {0, 0, 0, 1}) / (1 + discount_rate) ^ {1, 2, 3, 4}
  - id: sensitivity
    after: decision
    title:
      vi: Giá trị cổ phiếu theo suất chiết khấu và tăng trưởng dài hạn
      en: The share's value against the discount rate and long-run growth
    note:
      vi: Nơi một đường cong cắt giá chào bán là suất sinh lợi quỹ thu được nếu mua ở giá đó.
      en: Where a curve crosses the offer price is the return that the fund would earn by paying it.
    x:
      label: {vi: Suất chiết khấu, en: Discount rate}
      unit: percent
      sweep: discount_rate
      from: discount_rate - 2%
      to: discount_rate + 4%
      points: 13
    y:
      label: {vi: Giá trị một cổ phiếu, en: Value of one share}
      unit: vnd
    series:
      - label: {vi: Tăng trưởng như dự báo, en: Growth as forecast}
        type: line
        y: price
      - label: {vi: Cao hơn 1 điểm %, en: One point faster}
        type: line
        y: price
        with: {long_growth: long_growth + 1%}
      - label: {vi: Thấp hơn 1 điểm %, en: One point slower}
        type: line
        y: price
        with: {long_growth: long_growth - 1%}
      - label: {vi: Giá chào bán, en: Offer price}
        type: line
        y: offer_price

lesson:
  vi: |-
    Một cổ phiếu đáng giá bằng hiện giá của mọi khoản cổ tức nó sẽ trả, ở đây là {price}. Hầu hết sai sót không nằm ở
    công thức mà ở **thời điểm**, nên hãy vẽ trục thời gian trước khi tính. Công thức Gordon lấy cổ tức năm 5 và cho ra
    một giá trị tại năm 4.

    Những năm tăng trưởng {high_growth} gây chú ý nhất, nhưng {terminal_share} giá trị lại đến từ năm 5 trở đi, giai
    đoạn bạn biết ít nhất. Vì thế hãy trình hội đồng một khoảng giá trị kèm các giả định, thay vì một con số duy nhất.
  en: |-
    A share is worth the present value of all the dividends it will pay, here {price}. Most errors are in the **timing**
    and not in the formula, so draw the timeline before you calculate. Gordon's formula takes year 5's dividend and
    gives a value at year 4.

    The years of {high_growth} growth catch the eye, yet {terminal_share} of the value comes from year 5 onwards, the
    years you know least about. So give the committee a range with its assumptions, and not one figure.
