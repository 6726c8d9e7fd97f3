format: 1
title: {vi: "Cổ phiếu xi măng có thật ít rủi ro?", en: "Are cement shares really so safe?"}
topic: cost-of-capital
order: 30
minutes: 35
teaches:
  vi: >-
    Beta từ hiệp phương sai và phương sai, xếp hạng chi phí vốn, và vì sao những phiên không có giao dịch kéo beta về 0.
  en: Beta from covariance and variance, ranking costs of equity, and why days without trades pull a beta to zero.
source:
  vi: >-
    Các lãi suất theo một nghiên cứu năm 2018 về tám công ty xi măng niêm yết. Các chuỗi suất sinh lợi là số liệu mô
    phỏng để minh họa, không phải của công ty nào.
  en: >-
    The rates follow a 2018 study of eight listed cement firms. The return series are simulated, for illustration, and
    are those of no real firm.

given:
  risk_free:
    label: {vi: Lợi suất hiện hành của trái phiếu chính phủ 5 năm, en: Current yield on five-year government bonds}
    symbol: r_f
    value: 4.2%
  market_mean:
    label: {vi: Suất sinh lợi bình quân quá khứ của thị trường, en: Past mean return on the market}
    symbol: \bar{R}_m
    value: 14.94%
  bond_mean:
    label: {vi: Lợi suất bình quân quá khứ của trái phiếu chính phủ, en: Past mean yield on government bonds}
    symbol: \bar{y}
    value: 8.88%
  first_session:
    label: {vi: Phiên đầu của mẫu, en: First session of the sample}
    symbol: t_0
    value: 1
    hidden: true
    vary: {from: 1, to: 151, step: 1}

exhibits:
  - id: daily
    file: daily-returns.csv
    title: {vi: Suất sinh lợi theo phiên (số liệu mô phỏng), en: Returns by session (simulated)}
    note:
      vi: Suất sinh lợi tính bằng phần trăm, nên 1,25 nghĩa là 1,25%. Cổ phiếu A, B và C phiên nào cũng có giao dịch.
      en: Returns are in percent, so 1.25 means 1.25%. Shares A, B and C traded in every session.
    rows: {from: first_session, to: first_session + 59}
    columns:
      session:
        label: {vi: Phiên, en: Session}
        decimals: 0
      market:
        label: {vi: Thị trường (%), en: Market (%)}
        symbol: R_m
        decimals: 2
      firm_a: {label: A (%), symbol: R_A, decimals: 2}
      firm_b: {label: B (%), symbol: R_B, decimals: 2}
      firm_c: {label: C (%), symbol: R_C, decimals: 2}
      firm_d: {label: D (%), symbol: R_D, decimals: 2}
      volume_d:
        label: {vi: Khối lượng của D, en: D's volume}
        symbol: Q_D
        unit: shares

working:
  betas:
    label: {vi: "Beta của A, B, C và D", en: "Betas of A, B, C and D"}
    symbol: \beta
    formula: HSTACK(beta_a, other_betas)
    decimals: 3
  beta_d:
    label: {vi: Beta đo được của D, en: D's measured beta}
    symbol: \beta_D
    formula: INDEX(other_betas, 3)
    decimals: 3
  sessions:
    label: {vi: Số phiên, en: Sessions}
    symbol: n
    formula: COUNT(daily.volume_d)
    decimals: 0
  idle_sessions:
    label: {vi: Số phiên D không có giao dịch, en: Sessions in which D did not trade}
    symbol: n_0
    formula: COUNTIF(daily.volume_d, 0)
    decimals: 0

require:
  # As in the study, every measured beta is below 1.
  - MAX(betas) < 0.99
  - MIN(betas) >= 0.1
  - beta_d < MIN(TAKE(betas, 3))
  - MIN(LARGE(betas, {1, 2, 3}) - LARGE(betas, {2, 3, 4})) >= 0.015
  - MIN(ABS(corrected_beta - TAKE(betas, 3))) >= 0.015

steps:
  - id: market_premium
    section: {vi: Làm lại nghiên cứu, en: Repeat the study}
    title: {vi: Mức bù rủi ro thị trường, en: Market risk premium}
    ask:
      vi: Mức bù rủi ro thị trường, ước lượng từ số liệu quá khứ, là bao nhiêu?
      en: What is the market risk premium, estimated from the past?
    symbol: RP
    formula: market_mean - bond_mean
    unit: percent
    hints:
      - vi: Có hai lợi suất trái phiếu. Con số nào cùng thời kỳ với suất sinh lợi thị trường?
        en: There are two bond yields. Which belongs to the same years as the market's return?
      - vi: Mức bù là phần cổ phiếu đã sinh lợi cao hơn trái phiếu trong cùng một giai đoạn.
        en: The premium is what shares earned above bonds over one and the same period.
      - $$RP = \bar{R}_m - \bar{y}$$
    mistakes:
      - id: todays-rate-in-premium
        label: {vi: trừ lãi suất hôm nay khỏi suất sinh lợi quá khứ, en: took today's rate from the past return}
        formula: market_mean - risk_free
        say:
          vi: Bạn đã lấy suất sinh lợi quá khứ trừ lãi suất hôm nay. Hai vế của mức bù phải thuộc cùng một giai đoạn.
          en: You took today's rate from a past return. Both sides of the premium must come from the same years.
      - id: market-return-for-premium
        label: {vi: lấy suất sinh lợi thị trường làm mức bù, en: gave the market return for the premium}
        formula: market_mean
        say:
          vi: Đó là toàn bộ suất sinh lợi của thị trường. Mức bù chỉ là phần trả cho rủi ro.
          en: That is the market's whole return. The premium is only the part that pays for risk.

  - id: variance
    title: {vi: Phương sai của thị trường, en: The market's variance}
    ask:
      vi: >-
        Phương sai mẫu của suất sinh lợi thị trường là bao nhiêu? Dùng các con số đúng như trong bảng, không chia
        cho 100.
      en: >-
        What is the sample variance of the market's returns? Use the figures as the exhibit shows them, without dividing
        by 100.
    symbol: s_m^2
    formula: VAR.S(daily.market)
    decimals: 3
    hints:
      - vi: Thị trường dao động quanh mức bình quân của nó mạnh đến đâu?
        en: How widely does the market move about its own mean?
      - vi: Cộng bình phương các độ lệch rồi chia cho số phiên trừ 1. Trong Excel đó là `VAR.S`.
        en: Add the squared deviations and divide by one fewer than the sessions. In Excel that is `VAR.S`.
      - $$s_m^2 = \dfrac{\sum (R_m - \bar{R}_m)^2}{n - 1}$$
    mistakes:
      - id: population-variance
        label: {vi: dùng phương sai tổng thể, en: used the population variance}
        formula: VAR.P(daily.market)
        say:
          vi: Bạn đã chia cho $$n$$. Các phiên này là một mẫu, nên hãy chia cho $$n - 1$$.
          en: You divided by $$n$$. These sessions are a sample, so divide by $$n - 1$$.
      - id: deviation-for-variance
        label: {vi: lấy độ lệch chuẩn làm phương sai, en: gave the standard deviation}
        formula: STDEV.S(daily.market)
        say:
          vi: Đó là độ lệch chuẩn. Phương sai là bình phương của nó.
          en: That is the standard deviation. The variance is its square.

  - id: covariance
    title: {vi: Hiệp phương sai của A, en: A's covariance}
    ask:
      vi: >-
        Vẫn với các con số như trong bảng, hiệp phương sai mẫu giữa suất sinh lợi của A và của thị trường là bao nhiêu?
      en: With the figures again as shown, what is the sample covariance of A's returns with the market's?
    symbol: s_{Am}
    formula: COVARIANCE.S(daily.firm_a, daily.market)
    decimals: 3
    hints:
      - vi: Khi thị trường cao hơn mức bình quân, A có thường như vậy không?
        en: When the market is above its mean, does A tend to be above its own?
      - vi: Nhân hai độ lệch của từng phiên, cộng lại rồi chia cho số phiên trừ 1. Trong Excel đó là `COVARIANCE.S`.
        en: >-
          Multiply the two deviations of each session, add, and divide by one fewer than the sessions. In Excel that is
          `COVARIANCE.S`.
      - $$s_{Am} = \dfrac{\sum (R_A - \bar{R}_A)(R_m - \bar{R}_m)}{n - 1}$$
    mistakes:
      - id: population-covariance
        label: {vi: dùng hiệp phương sai tổng thể, en: used the population covariance}
        formula: COVARIANCE.P(daily.firm_a, daily.market)
        say:
          vi: Đó là hiệp phương sai tổng thể, thứ mà hàm `COVAR` cũ trả về. Hãy dùng bản mẫu để khớp với phương sai.
          en: That is the population covariance, which the old `COVAR` gives. Use the sample one, to match the variance.
      - id: correlation-for-covariance
        label: {vi: lấy hệ số tương quan làm hiệp phương sai, en: gave the correlation for the covariance}
        formula: CORREL(daily.firm_a, daily.market)
        say:
          vi: Đó là hệ số tương quan, tức hiệp phương sai đã chia cho hai độ lệch chuẩn.
          en: "That is the correlation: the covariance after division by both standard deviations."

  - id: beta_a
    title: {vi: Beta của A, en: A's beta}
    ask: {vi: "Beta của cổ phiếu A là bao nhiêu?", en: "What is share A's beta?"}
    symbol: \beta_A
    formula: covariance / variance
    decimals: 3
    hints:
      - vi: Beta so mức A đi cùng thị trường với mức thị trường tự dao động.
        en: Beta compares how A moves with the market to how the market moves by itself.
      - vi: Bạn đã có cả tử số lẫn mẫu số. Thử với chính thị trường thì kết quả phải bằng 1.
        en: You have both the numerator and the denominator. For the market itself the result must be 1.
      - $$\beta_A = \dfrac{s_{Am}}{s_m^2}$$
    mistakes:
      - id: own-variance
        label: {vi: chia cho phương sai của cổ phiếu, en: divided by the share's variance}
        formula: covariance / VAR.S(daily.firm_a)
        say:
          vi: Bạn đã chia cho phương sai của A. Thước đo của beta là phương sai của thị trường.
          en: You divided by A's variance. Beta's yardstick is the market's.
      - id: divided-by-deviation
        label: {vi: chia cho độ lệch chuẩn, en: divided by the standard deviation}
        formula: covariance / SQRT(variance)
        say:
          vi: Bạn đã chia cho độ lệch chuẩn. Hiệp phương sai có đơn vị bình phương, nên mẫu số cũng phải vậy.
          en: You divided by the standard deviation. A covariance is in squared units, so the denominator must be too.
      - id: upside-down
        label: {vi: đảo tử số và mẫu số, en: turned the ratio upside down}
        formula: variance / covariance
        say:
          vi: Tỷ số bị đảo ngược. Cổ phiếu càng đi sát theo thị trường thì beta càng phải lớn.
          en: The ratio is upside down. The more a share moves with the market, the larger its beta must be.

  - id: other_betas
    title: {vi: "Beta của B, C và D", en: "Betas of B, C and D"}
    ask:
      vi: Tính beta của ba cổ phiếu còn lại, dùng mọi phiên trong bảng.
      en: Find the betas of the other three shares, from every session in the exhibit.
    symbol: \beta_{B,C,D}
    formula: HSTACK(SLOPE(daily.firm_b, daily.market), SLOPE(daily.firm_c, daily.market), SLOPE(daily.firm_d, daily.market))
    accept:
      - HSTACK(COVARIANCE.S(daily.firm_b, daily.market), COVARIANCE.S(daily.firm_c, daily.market), COVARIANCE.S(daily.firm_d, daily.market)) / variance
    decimals: 3
    cells: [B, C, D]
    hints:
      - vi: Khi chuyển sang cổ phiếu khác, phần nào của phép tính không đổi?
        en: Which part of the calculation stays the same for another share?
      - vi: >-
          Hiệp phương sai chia phương sai chính là độ dốc hồi quy, nên `SLOPE` cho ngay kết quả. Cột cổ phiếu đứng
          trước.
        en: >-
          Covariance over variance is the slope of a regression, so `SLOPE` gives it at once. The share's column comes
          first.
      - $$\beta_i = \dfrac{s_{im}}{s_m^2}$$
    mistakes:
      - id: axes-swapped
        label: {vi: đảo hai trục hồi quy, en: swapped the axes}
        formula: HSTACK(SLOPE(daily.market, daily.firm_b), SLOPE(daily.market, daily.firm_c), SLOPE(daily.market, daily.firm_d))
        say:
          vi: Bạn đã hồi quy thị trường theo cổ phiếu. Trong hàm `SLOPE`, cột cổ phiếu phải đứng trước.
          en: You regressed the market on the share. In `SLOPE`, the share's column must come first.
      - id: correlations-for-betas
        label: {vi: lấy hệ số tương quan làm beta, en: gave correlations for betas}
        formula: HSTACK(CORREL(daily.firm_b, daily.market), CORREL(daily.firm_c, daily.market), CORREL(daily.firm_d, daily.market))
        say:
          vi: Đó là các hệ số tương quan. Chúng đo mức bám sát thị trường, không đo độ lớn của phản ứng.
          en: Those are correlations. They measure how closely a share follows the market, and not how strongly.

  - id: costs
    title: {vi: Chi phí vốn chủ sở hữu, en: Costs of equity}
    ask:
      vi: Theo CAPM và các beta vừa tính, chi phí vốn chủ sở hữu của từng công ty là bao nhiêu?
      en: By the CAPM and these betas, what is each firm's cost of equity?
    symbol: r_E
    formula: risk_free + betas * market_premium
    unit: percent
    cells: [A, B, C, D]
    hints:
      - vi: Bốn công ty có chung hai trong ba con số của CAPM.
        en: The four firms share two of the CAPM's three figures.
      - vi: Xuất phát từ lãi suất phi rủi ro hiện hành, rồi cộng mức bù đã nhân với beta của từng công ty.
        en: Start from the current risk-free rate, and add the premium scaled by each firm's beta.
      - $$r_E = r_f + \beta \times RP$$
    mistakes:
      - id: past-rate-as-base
        label: {vi: xuất phát từ lãi suất bình quân quá khứ, en: started from the past average rate}
        formula: bond_mean + betas * market_premium
        say:
          vi: Bạn đã xuất phát từ lợi suất quá khứ. Lịch sử chỉ dùng để đo mức bù, còn nền là lãi suất hôm nay.
          en: You started from the past yield. History is only for measuring the premium, and the base is today's rate.
      - id: rate-subtracted-twice
        label: {vi: trừ lãi suất phi rủi ro khỏi mức bù, en: took the risk-free rate off the premium}
        formula: risk_free + betas * (market_premium - risk_free)
        say:
          vi: Mức bù đã là phần vượt trên trái phiếu. Không cần trừ lãi suất phi rủi ro lần nữa.
          en: The premium is already the excess over bonds. The risk-free rate does not come off again.
      - id: risk-free-left-out
        label: {vi: bỏ sót lãi suất phi rủi ro, en: left out the risk-free rate}
        formula: betas * market_premium
        say:
          vi: Đó mới là phần trả cho rủi ro. Cổ đông còn cần được trả cho thời gian chờ đợi.
          en: That is only the pay for risk. Shareholders must be paid for waiting too.

  - id: dearest
    kind: choice
    title: {vi: Xếp hạng, en: Ranking}
    ask:
      vi: Xếp bốn công ty theo kết quả này. Cổ đông của công ty nào đòi hỏi suất sinh lợi cao nhất?
      en: Rank the four firms on these results. Whose shareholders require the highest return?
    formula: CHOOSE(MATCH(MAX(costs), costs, 0), "a", "b", "c", "d")
    shuffle: false
    options:
      - id: a
        text: {vi: Công ty A, en: Firm A}
        why:
          vi: Hãy so lại bốn chi phí vốn. Thứ tự của chúng chính là thứ tự của các beta.
          en: Compare the four costs again. Their order is the order of the betas.
      - id: b
        text: {vi: Công ty B, en: Firm B}
        why:
          vi: CAPM xếp hạng theo beta, không theo suất sinh lợi bình quân trong mẫu.
          en: The CAPM ranks by beta, and not by the mean return in the sample.
      - id: c
        text: {vi: Công ty C, en: Firm C}
        why:
          vi: CAPM chỉ trả cho rủi ro thị trường. Cổ phiếu dao động mạnh nhất chưa chắc có beta cao nhất.
          en: The CAPM pays only for market risk. The most volatile share need not have the highest beta.
      - id: d
        text: {vi: Công ty D, en: Firm D}
        why:
          vi: Câu hỏi dựa trên các kết quả đã tính, và CAPM không có phần bù nào cho việc khó mua bán.
          en: The question is about the results as they stand, and the CAPM adds nothing for being hard to trade.
    explain:
      vi: >-
        Chi phí vốn của A, B, C và D là {costs}. Lãi suất phi rủi ro và mức bù là chung, nên chỉ có beta quyết định thứ
        hạng.
      en: >-
        The costs of A, B, C and D are {costs}. The risk-free rate and the premium are shared, so beta alone sets the
        order.

  - id: idle_share
    section: {vi: Nhìn kỹ cổ phiếu D, en: A closer look at D}
    intro:
      vi: Khi không có ai mua bán, giá đóng cửa giữ nguyên và suất sinh lợi được ghi là 0, dù thị trường đi đâu.
      en: When nobody trades, the closing price stays put and the return is recorded as 0, whatever the market did.
    title: {vi: Tỷ lệ phiên không giao dịch, en: Sessions without a trade}
    ask:
      vi: Cổ phiếu D không có giao dịch trong bao nhiêu phần trăm số phiên của bảng?
      en: In what percentage of the exhibit's sessions did share D not trade?
    symbol: q
    formula: idle_sessions / sessions
    unit: percent
    hints:
      - {vi: "Cột nào cho biết có giao dịch hay không?", en: "Which column shows whether there was a trade?"}
      - vi: Đếm các phiên có khối lượng bằng 0, chẳng hạn bằng `COUNTIF`, rồi chia cho tổng số phiên.
        en: Count the sessions with no volume, with `COUNTIF` if you like, and divide by all the sessions.
      - $$q = \dfrac{n_0}{n}$$
    mistakes:
      - id: traded-share
        label: {vi: đếm các phiên có giao dịch, en: counted the sessions with trades}
        formula: 1 - idle_sessions / sessions
        say:
          vi: Đó là tỷ lệ các phiên có giao dịch. Câu hỏi cần các phiên còn lại.
          en: That is the share of sessions with a trade. The others are wanted.

  - id: corrected_beta
    title: {vi: Beta của D sau hiệu chỉnh, en: D's corrected beta}
    ask:
      vi: >-
        Nếu các phiên không giao dịch xảy ra ngẫu nhiên, beta đo được xấp xỉ bằng beta thật nhân với tỷ lệ phiên có giao
        dịch. Theo đó, beta thật của D là bao nhiêu?
      en: >-
        If idle sessions fall at random, the measured beta is about the true one times the share of sessions with a
        trade. On that rule, what is D's true beta?
    symbol: \beta_D^{*}
    formula: beta_d / (1 - idle_share)
    decimals: 3
    hints:
      - vi: Giá đứng yên làm beta đo được lớn hơn hay nhỏ hơn beta thật?
        en: Does a price that stands still make the measured beta too large or too small?
      - vi: Chỉ những phiên có giao dịch mới đóng góp vào hiệp phương sai. Hãy làm ngược phép nhân trong quy tắc.
        en: Only the sessions with a trade add to the covariance. Undo the multiplication in the rule.
      - $$\beta_D^{*} = \dfrac{\beta_D}{1 - q}$$
    explain:
      vi: >-
        Đây là một hiệu chỉnh thô, và nó phóng đại cả sai số của beta. Trong thực tế hãy đối chiếu với suất sinh lợi
        tuần hoặc tháng, và với beta của ngành.
      en: >-
        This is a rough correction, which magnifies the beta's error as well. In practice, check it against weekly or
        monthly returns and against the industry's beta.
    mistakes:
      - id: shrank-again
        label: {vi: nhân thay vì chia, en: multiplied instead of dividing}
        formula: beta_d * (1 - idle_share)
        say:
          vi: Bạn đã thu nhỏ beta thêm lần nữa. Con số bạn có là beta đo được, vốn đã bị kéo xuống.
          en: You shrank the beta once more. What you have is the measured beta, which has been pulled down already.
      - id: divided-by-idle-share
        label: {vi: chia cho tỷ lệ phiên không giao dịch, en: divided by the idle share}
        formula: beta_d / idle_share
        say:
          vi: Bạn đã chia cho tỷ lệ phiên không giao dịch. Quy tắc dùng tỷ lệ phiên có giao dịch.
          en: You divided by the share of idle sessions. The rule uses the share with a trade.

  - id: corrected_cost
    title: {vi: Chi phí vốn của D sau hiệu chỉnh, en: D's corrected cost}
    ask:
      vi: Với beta đã hiệu chỉnh, chi phí vốn chủ sở hữu của D là bao nhiêu?
      en: With the corrected beta, what is D's cost of equity?
    symbol: r_D^{*}
    formula: risk_free + corrected_beta * market_premium
    unit: percent
    hints:
      - vi: Việc D ít giao dịch ảnh hưởng đến con số nào trong CAPM?
        en: Which of the CAPM's figures did D's thin trading affect?
      - vi: Lãi suất phi rủi ro và mức bù vẫn như cũ. Chỉ thay beta.
        en: The risk-free rate and the premium stay as they were. Change only the beta.
      - $$r_D^{*} = r_f + \beta_D^{*} \times RP$$
    mistakes:
      - id: scaled-whole-cost
        label: {vi: hiệu chỉnh cả lãi suất phi rủi ro, en: scaled up the whole cost}
        formula: (risk_free + beta_d * market_premium) / (1 - idle_share)
        say:
          vi: Bạn đã phóng cả chi phí vốn lên. Lãi suất phi rủi ro không bị đo sai, chỉ có beta bị.
          en: You scaled up the whole cost. The risk-free rate was not mismeasured, only the beta.

  - id: new_rank
    kind: choice
    title: {vi: Thứ hạng mới của D, en: D's new rank}
    ask:
      vi: Sau hiệu chỉnh, chi phí vốn của D đứng ở đâu trong bốn công ty?
      en: After the correction, where does D's cost of equity stand among the four?
    formula: IF(corrected_cost > MAX(TAKE(costs, 3)), "highest", IF(corrected_cost < MIN(TAKE(costs, 3)), "lowest", "between"))
    shuffle: false
    options:
      - id: highest
        text: {vi: Cao hơn cả ba công ty kia, en: Above all of the other three}
        why:
          vi: Hiệu chỉnh làm chi phí vốn của D tăng, nhưng chưa chắc đã vượt tất cả. Hãy so với công ty cao nhất.
          en: The correction raises D's cost, but perhaps not past them all. Compare it with the highest.
      - id: between
        text: {vi: Nằm giữa các công ty kia, en: In among the other three}
        why:
          vi: Hãy so chi phí vốn đã hiệu chỉnh với mức cao nhất và mức thấp nhất của A, B và C.
          en: Compare the corrected cost with the highest and the lowest of A, B and C.
      - id: lowest
        text: {vi: Thấp hơn cả ba công ty kia, en: Below all of the other three}
        why:
          vi: Hãy dùng chi phí vốn sau hiệu chỉnh, và so với công ty thấp nhất trong A, B và C.
          en: Use the cost after the correction, and compare it with the lowest of A, B and C.
    explain:
      vi: Chi phí vốn của D sau hiệu chỉnh là {corrected_cost}. Trước đó, bốn chi phí vốn là {costs}.
      en: D's corrected cost is {corrected_cost}. Before it, the four costs were {costs}.

  - id: reading
    kind: choice
    title: {vi: Đọc một beta thấp, en: Reading a low beta}
    ask:
      vi: Nghiên cứu thấy mọi beta đều nhỏ hơn 1. Bạn nói gì với giám đốc?
      en: The study found every beta below 1. What do you tell the director?
    show: 4
    options:
      - id: check-volume
        right: true
        text:
          vi: Beta thấp có thể chỉ do ít giao dịch, nên cần xem khối lượng trước khi tin
          en: A low beta may only mean thin trading, so check the volume before use
      - id: longer-periods
        right: true
        text:
          vi: Suất sinh lợi tuần hay tháng sẽ giảm sai lệch do giá phản ứng chậm
          en: Weekly or monthly returns would lessen the bias from prices that lag
      - id: overinvestment
        right: true
        text:
          vi: Dùng một beta bị đo thấp sẽ khiến công ty nhận cả những dự án không đáng làm
          en: A beta measured too low would let through projects not worth taking
      - id: low-total-risk
        text:
          vi: Beta dưới 1 nghĩa là giá các cổ phiếu này dao động ít hơn chỉ số thị trường
          en: A beta below 1 means that these shares swing less than the index does
        why:
          vi: Beta chỉ đo phần đi cùng thị trường. Cộng thêm rủi ro riêng, cổ phiếu vẫn có thể dao động mạnh hơn chỉ số.
          en: >-
            Beta measures only the part that moves with the market. With its own risk added, a share can swing more than
            the index.
      - id: illiquid-is-cheap
        text:
          vi: Cổ phiếu càng ít giao dịch thì càng ổn định, nên vốn của công ty càng rẻ
          en: The less a share trades the steadier it is, so the cheaper its equity
        why:
          vi: Giá đứng yên không có nghĩa là giá trị đứng yên. Nhà đầu tư còn đòi thêm cho một cổ phiếu khó bán.
          en: >-
            A price that stands still is not a value that does. Investors want more, not less, for a share that is hard
            to sell.
      - id: more-days
        text:
          vi: Chỉ cần lấy thêm nhiều phiên nữa là sai lệch do ít giao dịch sẽ biến mất
          en: With enough extra sessions, the bias from thin trading would vanish
        why:
          vi: Thêm phiên làm giảm sai số ngẫu nhiên. Sai lệch này có hệ thống, nên vẫn còn nguyên.
          en: More sessions reduce random error. This bias is systematic, and stays.
      - id: below-risk-free
        text:
          vi: Beta dưới 1 nghĩa là cổ đông chấp nhận ít hơn lãi suất phi rủi ro
          en: A beta below 1 means that owners accept less than the risk-free rate
        why:
          vi: Họ chấp nhận ít hơn suất sinh lợi của thị trường. Chỉ beta âm mới cho kết quả dưới lãi suất phi rủi ro.
          en: They accept less than the market's return. Only a negative beta gives less than the risk-free rate.
    explain:
      vi: >-
        Giá phản ứng chậm làm beta theo ngày bị thấp, kéo theo suất chiết khấu thấp và NPV bị thổi phồng. Kỳ đo dài hơn
        cho giá thời gian để bắt kịp thị trường.
      en: >-
        Lagging prices bias a daily beta down, which lowers the discount rate and inflates NPVs. Longer periods give
        prices time to catch up with the market.

charts:
  - id: market_line
    after: dearest
    title: {vi: Đường thị trường chứng khoán, en: The security market line}
    note:
      vi: Theo CAPM, mọi công ty nằm trên cùng một đường thẳng, và beta quyết định vị trí của nó.
      en: By the CAPM every firm lies on one line, and its beta says where.
    x: {label: Beta, values: "{0, 1.2}"}
    y:
      label: {vi: Chi phí vốn chủ sở hữu, en: Cost of equity}
      unit: percent
    series:
      - {label: CAPM, type: line, y: "risk_free + {0, 1.2} * market_premium"}
      - {label: A, type: scatter, x: "INDEX(betas, 1)", y: "INDEX(costs, 1)"}
      - {label: B, type: scatter, x: "INDEX(betas, 2)", y: "INDEX(costs, 2)"}
      - {label: C, type: scatter, x: "INDEX(betas, 3)", y: "INDEX(costs, 3)"}
      - {label: D, type: scatter, x: "INDEX(betas, 4)", y: "INDEX(costs, 4)"}
  - id: thin_trading
    after: idle_share
    title: {vi: Suất sinh lợi của D theo thị trường, en: D's returns against the market's}
    note:
      vi: Các phiên không giao dịch nằm thành một hàng ngang ở mức 0, và kéo đường hồi quy nằm xuống theo.
      en: The idle sessions lie in a flat row at zero, and drag the fitted line down towards them.
    x:
      label: {vi: Thị trường, en: Market}
      unit: percent
      values: daily.market / 100
    y: {label: D, unit: percent}
    series:
      - label: {vi: Các phiên, en: Sessions}
        type: scatter
        y: daily.firm_d / 100
      - label: {vi: Đường hồi quy, en: Fitted line}
        type: line
        x: HSTACK(MIN(daily.market), MAX(daily.market)) / 100
        y: (INTERCEPT(daily.firm_d, daily.market) + beta_d * HSTACK(MIN(daily.market), MAX(daily.market))) / 100

lesson:
  vi: |-
    Beta là hiệp phương sai chia cho phương sai, và phép chia đó luôn cho ra một con số, kể cả khi số liệu không nói
    được gì. Cổ phiếu D không giao dịch trong {idle_share} số phiên, nên beta đo được chỉ là {beta_d}, so với khoảng
    {corrected_beta} sau hiệu chỉnh.

    **Một mức giá không nhúc nhích không có nghĩa là doanh nghiệp an toàn.** Xi măng là ngành có chi phí cố định lớn và
    lên xuống theo xây dựng. Khi kết quả thống kê trái với những gì bạn biết về ngành, hãy kiểm tra số liệu trước khi
    tin kết quả.
  en: |-
    Beta is a covariance over a variance, and that division always gives a number, even when the data have nothing to
    say. Share D did not trade in {idle_share} of the sessions, so its measured beta is only {beta_d}, against about
    {corrected_beta} once corrected.

    **A price that does not move is not a safe business.** Cement has heavy fixed costs, and rises and falls with
    construction. When a statistic contradicts what you know of an industry, check the data before you believe it.
