format: 1
title: {vi: "Cổ đông thực sự lãi bao nhiêu?", en: "What did the shareholder really earn?"}
topic: cost-of-capital
order: 10
minutes: 25
teaches:
  vi: Suất sinh lợi khi có cổ tức tiền mặt, cổ phiếu thưởng và quyền mua, và cách ghép các kỳ với nhau.
  en: Returns with a cash dividend, bonus shares and a rights issue, and how periods compound.
source: {vi: Số liệu minh họa., en: Illustrative figures.}

given:
  december_price:
    label: {vi: Giá cuối tháng 12, en: Price at the end of December}
    symbol: P_0
    value: 50000
    unit: vnd
    vary: {from: 47000, to: 52000, step: 500}
  january_price:
    label: {vi: Giá cuối tháng 1, en: Price at the end of January}
    symbol: P_1
    value: 53000
    unit: vnd
    vary: {from: 50000, to: 56000, step: 500}
  february_price:
    label: {vi: Giá cuối tháng 2, en: Price at the end of February}
    symbol: P_2
    value: 39000
    unit: vnd
    vary: {from: 37000, to: 42000, step: 500}
  march_price:
    label: {vi: Giá cuối tháng 3, en: Price at the end of March}
    symbol: P_3
    value: 36500
    unit: vnd
    vary: {from: 33000, to: 38000, step: 500}
  par_value:
    label: {vi: Mệnh giá, en: Par value}
    symbol: F
    value: 10000
    unit: vnd
  dividend_rate:
    label: {vi: "Tỷ lệ cổ tức tiền mặt trên mệnh giá, tháng 1", en: "January's cash dividend, as a rate on par"}
    symbol: d
    value: 15%
    vary: {from: 8%, to: 25%, step: 1%}
  bonus_ratio:
    label: {vi: "Tỷ lệ cổ phiếu thưởng, tháng 2", en: "February's bonus shares, per share held"}
    symbol: b
    value: 25%
    vary: {among: [20%, 25%, 30%]}
  rights_ratio:
    label: {vi: "Tỷ lệ quyền mua, tháng 3", en: "March's rights, in new shares per share held"}
    symbol: k
    value: 20%
    vary: {among: [10%, 20%, 25%]}
  issue_price:
    label: {vi: Giá phát hành cổ phiếu mới, en: Issue price of a new share}
    symbol: K
    value: 15000
    unit: vnd
    vary: {from: 12000, to: 20000, step: 1000}
  index_return:
    label: {vi: Suất sinh lợi của thị trường trong quý, en: The market's return for the quarter}
    symbol: R_m
    value: 3%
    vary: {from: -2%, to: 7%, step: 0.5%}
  daily_return:
    label: {vi: Suất sinh lợi mỗi phiên trong quảng cáo, en: Return per session in the advertisement}
    symbol: R_d
    value: 0.2%
    vary: {from: 0.15%, to: 0.4%, step: 0.01%}
  sessions:
    label: {vi: Số phiên giao dịch một năm, en: Trading sessions in a year}
    symbol: m
    value: 250

require:
  - MIN(ABS(dividend_return), ABS(bonus_return), ABS(rights_return), ABS(quarter_return)) >= 1%
  - ABS(quarter_return) <= 15%
  - ABS(quarter_return - index_return) >= 0.5%

steps:
  - id: dividend
    section: {vi: Từng tháng một, en: Month by month}
    title: {vi: Cổ tức mỗi cổ phiếu, en: Dividend per share}
    ask:
      vi: Trong tháng 1, mỗi cổ phiếu nhận được bao nhiêu cổ tức tiền mặt?
      en: How much cash dividend did each share receive in January?
    symbol: D
    formula: dividend_rate * par_value
    unit: vnd
    hints:
      - vi: Công ty công bố cổ tức {dividend_rate}. Đó là phần trăm của cái gì?
        en: The firm announced a dividend of {dividend_rate}. A percentage of what?
      - vi: Ở Việt Nam, tỷ lệ cổ tức được tính trên mệnh giá, dù thị giá là bao nhiêu.
        en: In Vietnam a dividend rate is stated on the par value, whatever the market price.
      - $$D = d \times F$$
    mistakes:
      - id: rate-on-opening-price
        label: {vi: tính cổ tức trên thị giá đầu tháng, en: took the dividend rate on the opening price}
        formula: dividend_rate * december_price
        say:
          vi: Bạn đã tính cổ tức trên thị giá. Tỷ lệ mà công ty công bố là tính trên mệnh giá.
          en: You took the rate on the market price. The rate that a firm announces is on par.
      - id: rate-on-closing-price
        label: {vi: tính cổ tức trên thị giá cuối tháng, en: took the dividend rate on the closing price}
        formula: dividend_rate * january_price
        say:
          vi: Số tiền cổ tức không đổi theo thị giá. Hãy tính tỷ lệ trên mệnh giá.
          en: A dividend does not move with the market price. Take the rate on par.

  - id: dividend_return
    title: {vi: Suất sinh lợi tháng 1, en: January's return}
    ask:
      vi: Suất sinh lợi của cổ đông trong tháng 1 là bao nhiêu?
      en: What was the shareholder's return in January?
    symbol: R_1
    formula: (january_price + dividend) / december_price - 1
    unit: percent
    hints:
      - vi: Từ một cổ phiếu giữ đầu tháng, cuối tháng khách hàng có những gì?
        en: From one share held at the start of the month, what does the client have at its end?
      - vi: Cộng giá cuối tháng với cổ tức, rồi so với giá đầu tháng.
        en: Add the dividend to the closing price, and compare with the opening price.
      - $$R_1 = \dfrac{P_1 + D}{P_0} - 1$$
    mistakes:
      - id: dividend-left-out
        label: {vi: bỏ sót cổ tức, en: left out the dividend}
        formula: january_price / december_price - 1
        say:
          vi: Đó mới là phần tăng giảm của giá. Cổ tức cũng là tiền cổ đông nhận được.
          en: That is only the change in price. The dividend is the shareholder's money too.
      - id: added-dividend-rate
        label: {vi: cộng thẳng tỷ lệ cổ tức vào suất sinh lợi, en: added the dividend rate to the return}
        formula: january_price / december_price - 1 + dividend_rate
        say:
          vi: Tỷ lệ cổ tức tính trên mệnh giá, còn khách hàng bỏ ra thị giá. Hãy dùng số tiền cổ tức.
          en: The dividend rate is on par, but the client paid the market price. Use the dividend in dong.
      - id: divided-by-closing-price
        label: {vi: chia cho giá cuối kỳ, en: divided by the closing price}
        formula: (january_price + dividend - december_price) / january_price
        say:
          vi: Bạn đã chia cho giá cuối tháng. Suất sinh lợi được tính trên số tiền bỏ ra lúc đầu.
          en: You divided by the closing price. A return is measured on the money put in at the start.

  - id: neutral_price
    title: {vi: Giá hòa vốn sau khi thưởng, en: Break-even price after the bonus}
    ask:
      vi: Sau đợt thưởng cổ phiếu tháng 2, giá phải là bao nhiêu để cổ đông không lãi không lỗ so với cuối tháng 1?
      en: >-
        After February's bonus issue, what price would leave a shareholder exactly as well off as at the end of January?
    symbol: P^{*}
    formula: january_price / (1 + bonus_ratio)
    unit: vnd
    hints:
      - vi: Thưởng cổ phiếu có làm công ty có thêm tài sản nào không?
        en: Does a bonus issue give the firm any new assets?
      - vi: Giá trị của một cổ phiếu cũ nay được chia cho cổ phiếu đó cùng phần thưởng của nó.
        en: The value of one old share is now spread over that share and its bonus.
      - $$P^{*} = \dfrac{P_1}{1 + b}$$
    explain:
      vi: Sở giao dịch điều chỉnh giá tham chiếu theo đúng cách này vào ngày giao dịch không hưởng quyền.
      en: This is how the exchange adjusts the reference price on the day the share goes ex-bonus.
    mistakes:
      - id: cut-by-the-ratio
        label: {vi: giảm giá đúng bằng tỷ lệ thưởng, en: cut the price by the bonus ratio}
        formula: january_price * (1 - bonus_ratio)
        say:
          vi: >-
            Số cổ phiếu tăng {bonus_ratio} không có nghĩa là giá giảm {bonus_ratio}. Hãy thử nhân giá của bạn với số cổ
            phiếu mới.
          en: >-
            Having {bonus_ratio} more shares does not mean a price {bonus_ratio} lower. Try multiplying your price by
            the new holding.
      - id: price-unchanged
        label: {vi: cho rằng giá không cần đổi, en: kept the price unchanged}
        formula: january_price
        say:
          vi: Ở giá cũ, cổ đông sẽ giàu lên chỉ nhờ có thêm cổ phiếu, trong khi công ty vẫn như trước.
          en: At the old price the shareholder would be richer just for holding more paper, while the firm is as it was.

  - id: bonus_return
    title: {vi: Suất sinh lợi tháng 2, en: February's return}
    ask:
      vi: Suất sinh lợi của cổ đông trong tháng 2 là bao nhiêu?
      en: What was the shareholder's return in February?
    symbol: R_2
    formula: february_price * (1 + bonus_ratio) / january_price - 1
    accept:
      - february_price / neutral_price - 1
    unit: percent
    hints:
      - vi: Một cổ phiếu đầu tháng đã trở thành bao nhiêu cổ phiếu cuối tháng?
        en: How many shares has one share become by the end of the month?
      - vi: Định giá cả cổ phiếu cũ lẫn cổ phiếu thưởng theo giá cuối tháng 2, rồi so với giá cuối tháng 1.
        en: Value the old share and its bonus at February's closing price, and compare with January's.
      - $$R_2 = \dfrac{P_2 (1 + b)}{P_1} - 1$$
    mistakes:
      - id: bonus-left-out
        label: {vi: bỏ sót cổ phiếu thưởng, en: left out the bonus shares}
        formula: february_price / january_price - 1
        say:
          vi: Đó là điều bảng giá cho thấy. Nhưng cuối tháng khách hàng giữ nhiều cổ phiếu hơn đầu tháng.
          en: That is what the price board shows. But the client ends the month with more shares than at its start.
      - id: bonus-added-to-return
        label: {vi: cộng tỷ lệ thưởng vào suất sinh lợi, en: added the bonus ratio to the return}
        formula: february_price / january_price - 1 + bonus_ratio
        say:
          vi: >-
            Cộng thẳng tỷ lệ thưởng là định giá cổ phiếu mới theo giá tháng 1. Chúng chỉ đáng giá bằng giá cuối tháng 2.
          en: Adding the ratio values the new shares at January's price. They are worth only February's.
      - id: bonus-at-par
        label: {vi: tính cổ phiếu thưởng theo mệnh giá, en: valued the bonus shares at par}
        formula: (february_price + bonus_ratio * par_value) / january_price - 1
        say:
          vi: Bạn đã tính cổ phiếu thưởng theo mệnh giá. Chúng bán được theo thị giá như mọi cổ phiếu khác.
          en: You valued the bonus shares at par. They sell at the market price, like any other.

  - id: rights_return
    title: {vi: Suất sinh lợi tháng 3, en: March's return}
    ask:
      vi: >-
        Khách hàng thực hiện hết quyền mua và nộp tiền vào cuối tháng 3. Suất sinh lợi tháng 3, tính trên giá trị cổ
        phiếu giữ đầu tháng, là bao nhiêu?
      en: >-
        The client takes up all the rights and pays at the end of March. What was March's return on the value of the
        shares held at its start?
    symbol: R_3
    formula: (march_price + (march_price - issue_price) * rights_ratio) / february_price - 1
    unit: percent
    hints:
      - {vi: "Quyền mua khác cổ phiếu thưởng ở điểm nào?", en: "How do rights differ from bonus shares?"}
      - vi: >-
          Mỗi cổ phiếu mới đem lại phần chênh lệch giữa thị giá và giá phát hành. Mỗi cổ phiếu cũ được mua
          {rights_ratio} của một cổ phiếu mới.
        en: >-
          Each new share brings the gap between the market price and the issue price. Each old share may buy
          {rights_ratio} of a new one.
      - $$R_3 = \dfrac{P_3 + (P_3 - K) k}{P_2} - 1$$
    mistakes:
      - id: rights-left-out
        label: {vi: bỏ sót quyền mua, en: left out the rights}
        formula: march_price / february_price - 1
        say:
          vi: Bạn đã bỏ sót quyền mua. Được mua cổ phiếu dưới thị giá là một khoản lợi, bù cho phần giá bị pha loãng.
          en: You left out the rights. Buying below the market price is a gain, which makes up for the diluted price.
      - id: rights-as-bonus
        label: {vi: coi quyền mua như cổ phiếu thưởng, en: treated the rights as bonus shares}
        formula: march_price * (1 + rights_ratio) / february_price - 1
        say:
          vi: Bạn đã coi cổ phiếu mới là miễn phí. Khách hàng phải nộp {issue_price} cho mỗi cổ phiếu mới.
          en: You treated the new shares as free. The client pays {issue_price} for each.
      - id: rights-ratio-left-out
        label: {vi: bỏ sót tỷ lệ quyền mua, en: left out the rights ratio}
        formula: (march_price + march_price - issue_price) / february_price - 1
        say:
          vi: Bạn đã cho mỗi cổ phiếu cũ mua trọn một cổ phiếu mới. Tỷ lệ chỉ là {rights_ratio}.
          en: You let each old share buy a whole new one. The ratio is only {rights_ratio}.
      - id: paid-at-the-start
        label: {vi: coi tiền mua được nộp từ đầu tháng, en: counted the payment as made at the start}
        formula: march_price * (1 + rights_ratio) / (february_price + issue_price * rights_ratio) - 1
        say:
          vi: >-
            Cách đó đúng nếu tiền mua được nộp từ đầu tháng. Ở đây tiền nộp vào cuối tháng, nên hãy trừ nó khỏi giá trị
            cuối tháng.
          en: >-
            That would be right if the money went in at the start of the month. Here it goes in at the end, so take it
            off the closing value.

  - id: quarter_return
    section: {vi: Ghép các kỳ, en: Putting periods together}
    title: {vi: Suất sinh lợi cả quý, en: Return for the quarter}
    ask:
      vi: Ghép lãi ba suất sinh lợi tháng, suất sinh lợi của cả quý là bao nhiêu?
      en: Compounding the three monthly returns, what was the return for the quarter?
    symbol: R_q
    formula: (1 + dividend_return) * (1 + bonus_return) * (1 + rights_return) - 1
    unit: percent
    hints:
      - vi: Một đồng đầu tư từ đầu quý trở thành bao nhiêu sau mỗi tháng?
        en: What does one dong invested at the start become after each month?
      - vi: Mỗi tháng sinh lợi trên số tiền mà tháng trước để lại, nên phải nhân các hệ số tăng trưởng.
        en: Each month earns on what the one before left, so the growth factors multiply.
      - $$R_q = (1 + R_1)(1 + R_2)(1 + R_3) - 1$$
    mistakes:
      - id: added-returns
        label: {vi: cộng các suất sinh lợi, en: added the returns}
        formula: dividend_return + bonus_return + rights_return
        say:
          vi: Bạn đã cộng ba suất sinh lợi. Mỗi suất được tính trên một số vốn khác nhau, nên không cộng được.
          en: You added the three returns. Each is earned on a different sum, so they do not add.
      - id: first-and-last-price
        label: {vi: chỉ so giá đầu quý và cuối quý, en: compared the first and last prices only}
        formula: march_price / december_price - 1
        say:
          vi: Đó là phép tính của khách hàng. Nó bỏ qua mọi thứ họ nhận được trong quý.
          en: That is the client's own sum. It ignores everything they received on the way.

  - id: monthly_return
    title: {vi: Suất sinh lợi tháng tương đương, en: Equivalent monthly return}
    ask:
      vi: Suất sinh lợi không đổi nào mỗi tháng, khi ghép lãi, cho đúng kết quả của cả quý?
      en: What steady monthly return, compounded, gives the same result for the quarter?
    symbol: R_g
    formula: (1 + quarter_return) ^ (1 / 3) - 1
    unit: percent
    hints:
      - vi: Số nào nhân với chính nó ba lần thì ra hệ số tăng trưởng của quý?
        en: Which factor, applied three times, gives the quarter's growth factor?
      - vi: Đây là trung bình nhân của ba tháng. Hãy lấy căn bậc ba của hệ số tăng trưởng.
        en: This is the geometric mean of the three months. Take the cube root of the growth factor.
      - $$R_g = (1 + R_q)^{1/3} - 1$$
    mistakes:
      - id: arithmetic-mean
        label: {vi: dùng trung bình cộng, en: used the arithmetic mean}
        formula: (dividend_return + bonus_return + rights_return) / 3
        say:
          vi: Đó là trung bình cộng. Khi các tháng khác nhau, ghép lãi nó ba lần sẽ cho nhiều hơn kết quả thật.
          en: >-
            That is the arithmetic mean. When the months differ, compounding it three times gives more than was really
            earned.

  - id: yearly_return
    title: {vi: Quy ra năm, en: As a yearly rate}
    ask:
      vi: Nếu kết quả của quý này lặp lại và được ghép lãi trong cả năm, suất sinh lợi năm là bao nhiêu?
      en: If this quarter's result were repeated and compounded for a whole year, what would the year's return be?
    symbol: R_y
    formula: (1 + quarter_return) ^ 4 - 1
    accept:
      - (1 + monthly_return) ^ 12 - 1
    unit: percent
    hints:
      - {vi: "Một năm có mấy quý?", en: "How many quarters are there in a year?"}
      - vi: Mỗi quý sinh lợi trên cả vốn lẫn lãi của các quý trước.
        en: Each quarter earns on the capital and on the earlier quarters' gains.
      - $$R_y = (1 + R_q)^4 - 1$$
    explain:
      vi: Quy ra năm chỉ là đổi đơn vị để so sánh. Nó không dự báo rằng ba quý tới sẽ giống quý này.
      en: >-
        A yearly rate is only a change of unit, for comparison. It does not forecast that three more such quarters will
        follow.
    mistakes:
      - id: times-four
        label: {vi: nhân bốn thay vì ghép lãi, en: multiplied by four}
        formula: quarter_return * 4
        say:
          vi: Nhân bốn là tính lãi đơn. Khi ghép lãi, kết quả của mỗi quý làm thay đổi số vốn của quý sau.
          en: Multiplying by four is simple interest. With compounding, each quarter changes the capital of the next.
      - id: three-quarters
        label: {vi: ghép lãi ba kỳ, en: compounded three times}
        formula: (1 + quarter_return) ^ 3 - 1
        say:
          vi: Một quý có ba tháng, nhưng số mũ ở đây là số quý trong một năm.
          en: A quarter has three months, but the power here is the number of quarters in a year.

  - id: advertised_return
    title: {vi: Từ phiên ra năm, en: From a day to a year}
    ask:
      vi: >-
        Khách hàng còn nhắc đến một quảng cáo hứa "chỉ {daily_return} mỗi phiên". Ghép lãi qua {sessions} phiên, lời hứa
        đó là bao nhiêu một năm?
      en: >-
        The client also mentions an advertisement that promises "just {daily_return} a session". Compounded over
        {sessions} sessions, what does it promise for a year?
    symbol: R_a
    formula: (1 + daily_return) ^ sessions - 1
    unit: percent
    hints:
      - {vi: "Vẫn là ghép lãi, chỉ khác độ dài của kỳ.", en: "It is compounding again, with a shorter period."}
      - vi: Hệ số tăng trưởng của một phiên được nhân lên một lần cho mỗi phiên giao dịch.
        en: One session's growth factor is applied once for every trading session.
      - $$R_a = (1 + R_d)^m - 1$$
    explain:
      vi: Một con số nghe rất nhỏ theo ngày trở thành {advertised_return} một năm. Không ai có thể bảo đảm mức đó.
      en: A figure that sounds tiny by the day is {advertised_return} a year. Nobody can guarantee that.
    mistakes:
      - id: calendar-days
        label: {vi: ghép lãi 365 ngày, en: compounded over 365 days}
        formula: (1 + daily_return) ^ 365 - 1
        say:
          vi: Bạn đã dùng 365 ngày. Suất sinh lợi này tính theo phiên, mà thị trường nghỉ cuối tuần và ngày lễ.
          en: You used 365 days. This return is per session, and the market is shut at weekends and on holidays.
      - id: daily-not-compounded
        label: {vi: nhân với số phiên thay vì ghép lãi, en: multiplied by the sessions}
        formula: daily_return * sessions
        say:
          vi: Bạn đã tính lãi đơn. Qua nhiều kỳ như vậy, lãi trên lãi là một phần rất lớn.
          en: You used simple interest. Over so many periods, the gain on gains is a large part of the total.

  - id: reply
    kind: choice
    section: {vi: Trả lời khách hàng, en: Answer the client}
    title: {vi: Kết quả của quý, en: Verdict on the quarter}
    ask:
      vi: Thị trường sinh lợi {index_return} trong quý. Bạn nói gì với khách hàng về khoản đầu tư của họ?
      en: The market returned {index_return} over the quarter. What do you tell the client about their investment?
    formula: IF(quarter_return > 0, IF(quarter_return > index_return, "gain-ahead", "gain-behind"), IF(quarter_return > index_return, "loss-ahead", "loss-behind"))
    options:
      - id: gain-ahead
        text: {vi: "Có lãi, và tốt hơn thị trường", en: "It gained, and did better than the market"}
        why:
          vi: Hãy so suất sinh lợi của cả quý với 0, rồi với thị trường. Đừng dùng con số đã quy ra năm.
          en: Compare the quarter's return with zero, and then with the market. Do not use the yearly figure.
      - id: gain-behind
        text: {vi: "Có lãi, nhưng kém thị trường", en: "It gained, but did worse than the market"}
        why:
          vi: Hãy so hai suất sinh lợi của cùng một quý. Đừng dùng con số bình quân tháng.
          en: Compare two returns for the same quarter. Do not use the monthly figure.
      - id: loss-ahead
        text: {vi: "Bị lỗ, nhưng tốt hơn thị trường", en: "It lost, but did better than the market"}
        why:
          vi: Giá giảm chưa chắc là lỗ. Hãy xem dấu của suất sinh lợi cả quý, rồi so với thị trường.
          en: >-
            A lower price is not always a loss. Check the sign of the quarter's return, and then compare with the
            market.
      - id: loss-behind
        text: {vi: "Bị lỗ, và kém thị trường", en: "It lost, and did worse than the market"}
        why:
          vi: Hãy dùng suất sinh lợi đã gồm cổ tức, cổ phiếu thưởng và quyền mua, không dùng thay đổi của giá.
          en: Use the return that includes the dividend, the bonus and the rights, and not the change in price.
    explain:
      vi: Suất sinh lợi của quý là {quarter_return}, so với {index_return} của thị trường.
      en: The quarter's return was {quarter_return}, against the market's {index_return}.

  - id: principle
    kind: choice
    title: {vi: Hiểu suất sinh lợi, en: Understanding returns}
    ask:
      vi: Khách hàng hỏi thêm vài điều. Nhận định nào đúng?
      en: The client has a few more questions. Which statement is right?
    show: 4
    options:
      - id: bonus-is-neutral
        right: true
        text:
          vi: Bản thân việc thưởng cổ phiếu không làm cổ đông giàu lên hay nghèo đi
          en: A bonus issue in itself makes a shareholder neither richer nor poorer
      - id: lapsed-rights
        right: true
        text:
          vi: Cổ đông để quyền mua hết hạn mà không dùng, không bán thì sẽ bị thiệt
          en: A holder who lets the rights lapse, unused and unsold, loses by it
      - id: same-period
        right: true
        text:
          vi: Muốn so hai suất sinh lợi thì phải quy chúng về cùng một độ dài kỳ hạn
          en: Two returns can be compared only over periods of the same length
      - id: up-then-down
        text:
          vi: Tăng 20% rồi giảm 20% thì khoản đầu tư trở về đúng giá trị ban đầu
          en: A gain of 20% and then a loss of 20% bring you back to the start
        why:
          vi: Khoản giảm được tính trên số vốn lớn hơn, nên $$1{,}2 \times 0{,}8$$ nhỏ hơn 1.
          en: The loss falls on a larger sum, so $$1.2 \times 0.8$$ is less than 1.
      - id: cheap-rights
        text:
          vi: Giá phát hành quyền mua càng thấp thì cổ đông hiện hữu càng giàu thêm
          en: The lower the issue price of the rights, the richer the holders become
        why:
          vi: Giá phát hành càng thấp thì thị giá bị pha loãng càng nhiều. Phần lợi của quyền mua chỉ bù lại phần đó.
          en: The lower the issue price, the more the share price is diluted. The rights only make up for that.
      - id: dividend-capture
        text:
          vi: Mua ngay trước ngày chốt quyền rồi bán ngay là lãi trọn khoản cổ tức
          en: Buying just before a dividend and selling just after earns all of it
        why:
          vi: Tiền rời khỏi công ty, nên giá giảm xấp xỉ bằng cổ tức vào ngày giao dịch không hưởng quyền.
          en: The cash leaves the firm, so the price drops by about the dividend when the share goes ex-dividend.
      - id: unsold-is-no-loss
        text:
          vi: Chừng nào chưa bán cổ phiếu thì giá giảm chưa được tính vào suất sinh lợi
          en: Until the share is sold, a fall in price is no part of the return
        why:
          vi: Suất sinh lợi đo thay đổi của tài sản theo thị giá, dù cổ phiếu đã được bán hay chưa.
          en: A return measures the change in wealth at market prices, whether or not the share is sold.
    explain:
      vi: >-
        Cổ tức, cổ phiếu thưởng và quyền mua đều kéo giá xuống và trả lại cho cổ đông phần tương ứng, miễn là họ nhận
        hay thực hiện chúng. Mọi suất sinh lợi đều gắn với một kỳ hạn.
      en: >-
        Dividends, bonus shares and rights all pull the price down and give the holder as much back, provided that they
        are taken up. Every return belongs to a period.

charts:
  - id: price_and_return
    after: rights_return
    title:
      vi: Bảng giá cho thấy gì, và cổ đông nhận được gì
      en: What the price board shows, and what the shareholder earned
    note:
      vi: Tháng nào có chia quyền, thay đổi của giá cũng thấp hơn suất sinh lợi thật.
      en: In every month with a distribution, the change in price understates the true return.
    x:
      label: {vi: Tháng, en: Month}
      categories:
        - {vi: Tháng 1, en: January}
        - {vi: Tháng 2, en: February}
        - {vi: Tháng 3, en: March}
    y:
      label: {vi: Trong tháng, en: In the month}
      unit: percent
    series:
      - label: {vi: Thay đổi của giá, en: Change in price}
        type: bar
        y: [january_price / december_price - 1, february_price / january_price - 1, march_price / february_price - 1]
      - label: {vi: Suất sinh lợi, en: Return}
        type: bar
        y: [dividend_return, bonus_return, rights_return]

lesson:
  vi: |-
    Giá đi từ {december_price} xuống {march_price}, nhưng suất sinh lợi của cổ đông là {quarter_return}. **Suất sinh lợi
    đo tài sản của người nắm giữ, không đo giá của một cổ phiếu.** Hãy luôn hỏi: từ một cổ phiếu đầu kỳ, cuối kỳ tôi có
    những gì, và đã phải nộp thêm bao nhiêu?

    Các kỳ được ghép bằng phép nhân, không phải phép cộng. Mọi ước lượng về sau, từ mức bù rủi ro đến beta, đều được
    dựng trên những suất sinh lợi này, nên một chuỗi giá chưa điều chỉnh sẽ làm sai tất cả.
  en: |-
    The price went from {december_price} down to {march_price}, yet the shareholder's return was {quarter_return}. **A
    return measures the holder's wealth, not the price of one share.** Always ask: from one share at the start, what do
    I have at the end, and what more did I pay in?

    Periods combine by multiplying, not adding. Every later estimate, from a risk premium to a beta, is built on returns
    like these, so an unadjusted price series spoils them all.
