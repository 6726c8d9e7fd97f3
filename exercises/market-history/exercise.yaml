format: 1
title: {vi: "Mười năm VN-Index nói lên điều gì?", en: "What do ten years of the VN-Index tell us?"}
topic: cost-of-capital
order: 20
minutes: 30
teaches:
  vi: Trung bình cộng và trung bình nhân, độ biến động, suất sinh lợi thực, và một lịch sử ngắn đáng tin đến đâu.
  en: Arithmetic and geometric means, volatility, real returns, and how far a short history can be trusted.
source:
  vi: >-
    Số liệu của Sở Giao dịch Chứng khoán TP.HCM, Tổng cục Thống kê, IMF và Damodaran Online, theo tình huống
    CV07-31-31.0 (2011) của Chương trình Giảng dạy Kinh tế Fulbright.
  en: >-
    Data from the Ho Chi Minh City Stock Exchange, the General Statistics Office, the IMF and Damodaran Online, as given
    in the Fulbright Economics Teaching Program's case CV07-31-31.0 (2011).

given:
  first_year:
    label: {vi: Năm đầu của giai đoạn, en: First year of the period}
    symbol: y_0
    value: 2001
    unit: year
    vary: {from: 2001, to: 2004, step: 1}
  last_year:
    label: {vi: Năm cuối của giai đoạn, en: Last year of the period}
    symbol: y_1
    value: 2010
    unit: year
    vary: {from: 2008, to: 2010, step: 1}
  investment:
    label: {vi: Số tiền đầu tư ban đầu, en: Sum invested at the start}
    symbol: W_0
    value: 100
    unit: vnd_million
    vary: {from: 50, to: 500, step: 50}
  sample_year:
    label: {vi: Năm cần tính suất sinh lợi thực, en: Year for the real return}
    symbol: t
    value: 2007
    unit: year
    hidden: true
    vary: {from: 2004, to: 2009, step: 1}
  us_first_year:
    label: {vi: Năm đầu của số liệu Hoa Kỳ, en: First year of the US history}
    symbol: y_{US}
    value: 1928
    unit: year
    hidden: true
    vary: {among: [1928, 1936, 1941, 1946, 1951]}
  wanted_error:
    label: {vi: Sai số chuẩn mong muốn, en: Standard error wanted}
    symbol: SE^{*}
    value: 5%
    vary: {from: 3%, to: 6%, step: 0.5%}

exhibits:
  - id: vietnam
    file: vn-annual-returns.csv
    title: {vi: Suất sinh lợi và lạm phát hằng năm ở Việt Nam, en: Yearly returns and inflation in Vietnam}
    note:
      vi: >-
        VN-Index là chỉ số giá, không gồm cổ tức tiền mặt. Nguồn: Sở Giao dịch Chứng khoán TP.HCM, Tổng cục Thống kê và
        IMF.
      en: >-
        The VN-Index is a price index, without cash dividends. Sources: the Ho Chi Minh City Stock Exchange, the General
        Statistics Office and the IMF.
    rows: {from: first_year - 2000, to: last_year - 2000}
    columns:
      year:
        label: {vi: Năm, en: Year}
        symbol: \text{year}
        unit: year
      stocks: {label: VN-Index, symbol: R, from: vn_index_pct, unit: percent, scale: 0.01, decimals: 2}
      deposit:
        label: {vi: Tiền gửi 1 năm, en: "1-year deposit"}
        symbol: i
        from: deposit_1y_pct
        unit: percent
        scale: 0.01
        decimals: 2
      inflation:
        label: {vi: Lạm phát, en: Inflation}
        symbol: \pi
        from: inflation_pct
        unit: percent
        scale: 0.01
        decimals: 2
  - id: america
    file: us-annual-returns.csv
    title: {vi: Suất sinh lợi hằng năm của cổ phiếu Hoa Kỳ, en: Yearly returns on US stocks}
    note: {vi: "Nguồn: Damodaran Online.", en: "Source: Damodaran Online."}
    rows: {from: us_first_year - 1927, to: 83}
    columns:
      year:
        label: {vi: Năm, en: Year}
        unit: year
      stocks:
        label: {vi: Cổ phiếu, en: Stocks}
        symbol: R_{US}
        from: stocks_pct
        unit: percent
        scale: 0.01
        decimals: 2

working:
  years:
    label: {vi: Số năm, en: Number of years}
    symbol: n
    formula: COUNT(vietnam.stocks)
    decimals: 0
  year_return:
    label: {vi: Suất sinh lợi danh nghĩa của năm đó, en: That year's nominal return}
    symbol: R_t
    formula: XLOOKUP(sample_year, vietnam.year, vietnam.stocks)
    unit: percent
  year_inflation:
    label: {vi: Lạm phát của năm đó, en: That year's inflation}
    symbol: \pi_t
    formula: XLOOKUP(sample_year, vietnam.year, vietnam.inflation)
    unit: percent
  mean_inflation:
    label: {vi: Lạm phát kép bình quân, en: Compound yearly inflation}
    symbol: \pi_g
    formula: GEOMEAN(1 + vietnam.inflation) - 1
    unit: percent
    decimals: 2
  us_volatility:
    label: {vi: Độ lệch chuẩn mẫu ở Hoa Kỳ, en: Sample standard deviation in the US}
    symbol: s_{US}
    formula: STDEV.S(america.stocks)
    unit: percent
    decimals: 2
  us_years:
    label: {vi: Số năm của số liệu Hoa Kỳ, en: Number of US years}
    symbol: n_{US}
    formula: COUNT(america.stocks)
    decimals: 0

require:
  - sample_year <= last_year
  - ABS(real_mean) >= 0.1%

steps:
  - id: arithmetic_mean
    section: {vi: Hai loại bình quân, en: Two kinds of average}
    title: {vi: Trung bình cộng, en: Arithmetic mean}
    ask:
      vi: Trung bình cộng của suất sinh lợi hằng năm của VN-Index trong giai đoạn {first_year}–{last_year} là bao nhiêu?
      en: What is the arithmetic mean of the VN-Index's yearly returns over {first_year}–{last_year}?
    symbol: R_a
    formula: AVERAGE(vietnam.stocks)
    unit: percent
    hints:
      - vi: Nếu bốc ngẫu nhiên một năm trong bảng, bạn kỳ vọng được bao nhiêu?
        en: If you drew one year from the exhibit at random, what would you expect?
      - vi: Cộng mọi suất sinh lợi, giữ nguyên dấu, rồi chia cho số năm.
        en: Add all the returns, with their signs, and divide by the number of years.
      - $$R_a = \dfrac{1}{n} \sum_{t=1}^{n} R_t$$
    mistakes:
      - id: one-year-short
        label: {vi: chia cho số năm thiếu một, en: divided by one year too few}
        formula: SUM(vietnam.stocks) / (years - 1)
        say:
          vi: Bạn đã chia thiếu một năm. Hãy đếm số dòng, tính cả năm đầu lẫn năm cuối.
          en: You divided by one year too few. Count the rows, with both the first year and the last.
      - id: losses-as-gains
        label: {vi: bỏ dấu âm của các năm lỗ, en: dropped the signs of the losing years}
        formula: AVERAGE(ABS(vietnam.stocks))
        say:
          vi: Các năm lỗ đã bị cộng vào như năm lãi. Hãy giữ dấu âm của chúng.
          en: The losing years were added as gains. Keep their minus signs.

  - id: end_wealth
    title: {vi: Giá trị cuối kỳ, en: Wealth at the end}
    ask:
      vi: Một người đầu tư {investment} theo VN-Index từ đầu năm {first_year}. Đến cuối năm {last_year} họ có bao nhiêu?
      en: >-
        Someone put {investment} into the VN-Index at the start of {first_year}. How much did they have at the end of
        {last_year}?
    symbol: W_n
    formula: investment * PRODUCT(1 + vietnam.stocks)
    unit: vnd_million
    hints:
      - {vi: Hãy theo dõi số tiền qua từng năm một., en: Follow the money one year at a time.}
      - vi: Mỗi năm, số tiền đang có được nhân với 1 cộng suất sinh lợi của chính năm đó.
        en: Each year, the sum in hand is multiplied by 1 plus that year's own return.
      - $$W_n = W_0 (1 + R_1)(1 + R_2) \cdots (1 + R_n)$$
    mistakes:
      - id: compounded-the-mean
        label: {vi: ghép lãi theo trung bình cộng, en: compounded the arithmetic mean}
        formula: investment * (1 + arithmetic_mean) ^ years
        say:
          vi: >-
            Bạn đã cho tiền tăng đều theo trung bình cộng. Không nhà đầu tư nào đi con đường đó, nên hãy ghép suất sinh
            lợi thật của từng năm.
          en: >-
            You grew the money steadily at the arithmetic mean. No investor took that path, so compound each year's
            actual return.
      - id: added-returns
        label: {vi: cộng các suất sinh lợi, en: added the returns}
        formula: investment * (1 + SUM(vietnam.stocks))
        say:
          vi: >-
            Bạn đã cộng các suất sinh lợi. Lãi hay lỗ của mỗi năm rơi vào số tiền đang có lúc đó, không phải số vốn ban
            đầu.
          en: You added the returns. Each year's gain or loss falls on the sum then in hand, and not on the first one.
      - id: gain-only
        label: {vi: chỉ tính phần lãi, en: gave the gain alone}
        formula: investment * (PRODUCT(1 + vietnam.stocks) - 1)
        say:
          vi: Đó là phần lãi. Câu hỏi cần toàn bộ số tiền, gồm cả vốn ban đầu.
          en: That is the gain. The whole sum is wanted, with what was put in.

  - id: geometric_mean
    title: {vi: Trung bình nhân, en: Geometric mean}
    ask:
      vi: Suất sinh lợi không đổi nào mỗi năm cho đúng số tiền cuối kỳ đó (trung bình nhân)?
      en: What steady yearly return leads to that same final sum (the geometric mean)?
    symbol: R_g
    formula: (end_wealth / investment) ^ (1 / years) - 1
    unit: percent
    hints:
      - vi: Một sổ tiết kiệm phải trả lãi kép bao nhiêu để cho cùng kết quả?
        en: What compound rate would a savings account need, to end in the same place?
      - vi: Lấy căn bậc $$n$$ của số lần tăng vốn, với $$n$$ là số suất sinh lợi trong bảng.
        en: Take the $$n$$th root of the growth factor, where $$n$$ is the number of returns in the exhibit.
      - $$R_g = \left(\dfrac{W_n}{W_0}\right)^{1/n} - 1$$
    mistakes:
      - id: arithmetic-for-geometric
        label: {vi: dùng trung bình cộng, en: gave the arithmetic mean}
        formula: AVERAGE(vietnam.stocks)
        say:
          vi: Hãy thử ghép lãi con số đó qua cả giai đoạn. Bạn sẽ được nhiều hơn hẳn số tiền cuối kỳ thật.
          en: Try compounding that over the whole period. You will get far more than the true final sum.
      - id: root-one-short
        label: {vi: lấy căn thiếu một bậc, en: took the root of one year too few}
        formula: (end_wealth / investment) ^ (1 / (years - 1)) - 1
        say:
          vi: Bạn đã đếm thiếu một năm. Tiền được đầu tư từ đầu năm {first_year}, nên năm đó cũng được tính.
          en: You counted one year too few. The money went in at the start of {first_year}, so that year counts too.
      - id: total-over-years
        label: {vi: chia tổng mức tăng cho số năm, en: divided the total gain by the years}
        formula: (end_wealth / investment - 1) / years
        say:
          vi: Chia tổng mức tăng cho số năm là tính lãi đơn. Ghép lãi thì phải lấy căn.
          en: Dividing the total gain by the years is simple interest. Compounding calls for a root.

  - id: real_return
    section: {vi: Sau lạm phát, en: After inflation}
    title: {vi: Suất sinh lợi thực một năm, en: One year's real return}
    ask:
      vi: Suất sinh lợi thực của VN-Index năm {sample_year} là bao nhiêu? Dùng công thức chính xác, không dùng xấp xỉ.
      en: What was the VN-Index's real return in {sample_year}? Use the exact formula, and not the approximation.
    symbol: R^{*}_t
    formula: (1 + year_return) / (1 + year_inflation) - 1
    unit: percent
    hints:
      - vi: Cuối năm, số tiền đó mua được nhiều hay ít hàng hóa hơn đầu năm?
        en: Does the money buy more or fewer goods at the end of the year than at its start?
      - vi: Chia hệ số tăng của tiền cho hệ số tăng của giá cả.
        en: Divide the growth factor of the money by the growth factor of prices.
      - $$R^{*} = \dfrac{1 + R}{1 + \pi} - 1$$
    mistakes:
      - id: subtracted-inflation
        label: {vi: trừ thẳng lạm phát, en: subtracted inflation}
        formula: year_return - year_inflation
        say:
          vi: Trừ thẳng lạm phát chỉ là xấp xỉ, và sai nhiều khi các con số lớn. Lạm phát bào mòn cả vốn lẫn lãi.
          en: >-
            Subtracting inflation is an approximation, and a poor one when the figures are large. Inflation erodes the
            gain as well as the capital.
      - id: deflated-the-return-only
        label: {vi: chỉ khử lạm phát cho phần lãi, en: deflated only the return}
        formula: year_return / (1 + year_inflation)
        say:
          vi: Bạn mới khử lạm phát cho phần lãi lỗ. Vốn gốc cũng mất sức mua.
          en: You deflated only the gain or loss. The capital loses buying power too.

  - id: real_mean
    title: {vi: Suất sinh lợi thực bình quân, en: Compound real return}
    ask:
      vi: Trong cả giai đoạn, sức mua của khoản đầu tư tăng kép bình quân bao nhiêu mỗi năm?
      en: Over the whole period, at what compound yearly rate did the investment's buying power grow?
    symbol: R^{*}_g
    formula: (1 + geometric_mean) / (1 + mean_inflation) - 1
    unit: percent
    hints:
      - vi: Giá cả cũng tăng kép qua các năm, giống như khoản đầu tư.
        en: Prices compound over the years, just as the investment does.
      - vi: Tìm trung bình nhân của lạm phát, rồi dùng nó để khử lạm phát cho trung bình nhân của suất sinh lợi.
        en: Find the geometric mean of inflation, and use it to deflate the geometric mean return.
      - $$R^{*}_g = \dfrac{1 + R_g}{1 + \pi_g} - 1$$
    mistakes:
      - id: real-from-arithmetic
        label: {vi: khử lạm phát cho trung bình cộng, en: deflated the arithmetic mean}
        formula: (1 + arithmetic_mean) / (1 + mean_inflation) - 1
        say:
          vi: Bạn đã xuất phát từ trung bình cộng. Tốc độ tăng kép của tài sản là trung bình nhân.
          en: You started from the arithmetic mean. The compound growth of wealth is the geometric one.
      - id: arithmetic-inflation
        label: {vi: dùng trung bình cộng của lạm phát, en: used the arithmetic mean of inflation}
        formula: (1 + geometric_mean) / (1 + AVERAGE(vietnam.inflation)) - 1
        say:
          vi: Bạn đã lấy trung bình cộng của lạm phát. Giá cả cũng tăng kép, nên cần trung bình nhân.
          en: You took the arithmetic mean of inflation. Prices compound too, so it needs the geometric one.
      - id: subtracted-mean-inflation
        label: {vi: trừ thẳng lạm phát bình quân, en: subtracted mean inflation}
        formula: geometric_mean - mean_inflation
        say:
          vi: Hai số bình quân đã đúng, nhưng phép trừ chỉ là xấp xỉ. Hãy chia hai hệ số tăng trưởng.
          en: Both means are right, but subtracting is only an approximation. Divide the two growth factors.

  - id: buying_power
    kind: choice
    title: {vi: Sức mua, en: Buying power}
    ask:
      vi: >-
        Tờ quảng cáo viết: "Giữ cổ phiếu suốt giai đoạn này, sức mua của bạn đã tăng lên." Với VN-Index, sức mua có thật
        sự tăng không?
      en: >-
        The leaflet says: "Had you held shares for all of this period, your buying power would have grown." Is that true
        of the VN-Index?
    formula: IF(real_mean > 0, "grew", "fell")
    options:
      - id: grew
        text:
          vi: Có, vì tốc độ tăng kép của chỉ số cao hơn của giá cả
          en: Yes, because the index compounded faster than prices
        why:
          vi: Nhiều tiền hơn chưa chắc mua được nhiều hơn. Hãy xem dấu của suất sinh lợi thực bình quân.
          en: More money need not buy more. Check the sign of your compound real return.
      - id: fell
        text:
          vi: Không, vì tốc độ tăng kép của chỉ số thấp hơn của giá cả
          en: No, because the index compounded more slowly than prices
        why:
          vi: Hãy xem dấu của suất sinh lợi thực bình quân. Một số dương dù nhỏ vẫn là sức mua tăng.
          en: Check the sign of your compound real return. Even a small positive one is a gain in buying power.
      - id: by-mean
        text:
          vi: Có, vì trung bình cộng của chỉ số cao hơn lạm phát
          en: Yes, because the index's arithmetic mean beat inflation
        why:
          vi: Trung bình cộng không phải là thứ người nắm giữ suốt giai đoạn nhận được.
          en: The arithmetic mean is not what someone earned by holding for the whole period.
      - id: by-worst-year
        text:
          vi: Không, vì có những năm chỉ số tăng chậm hơn lạm phát
          en: No, because in some years the index fell behind inflation
        why:
          vi: Một năm riêng lẻ không quyết định được. Hãy xét kết quả ghép của cả giai đoạn.
          en: A single year does not settle it. Look at the compound result of the whole period.
    explain:
      vi: >-
        Chỉ số tăng kép {geometric_mean} một năm, còn giá cả tăng {mean_inflation}. Cổ tức tiền mặt, vốn không nằm trong
        chỉ số, sẽ làm kết quả khá hơn đôi chút.
      en: >-
        The index compounded at {geometric_mean} a year, and prices at {mean_inflation}. Cash dividends, which the index
        leaves out, would improve the result somewhat.

  - id: volatility
    section: {vi: Tin được đến đâu, en: How far to trust it}
    title: {vi: Độ biến động, en: Volatility}
    ask:
      vi: Độ lệch chuẩn mẫu của suất sinh lợi danh nghĩa hằng năm của VN-Index là bao nhiêu?
      en: What is the sample standard deviation of the VN-Index's nominal yearly returns?
    symbol: s
    formula: STDEV.S(vietnam.stocks)
    unit: percent
    hints:
      - vi: Một năm điển hình cách trung bình cộng bao xa?
        en: How far is a typical year from the arithmetic mean?
      - vi: Bình phương từng độ lệch, chia tổng cho $$n - 1$$ rồi lấy căn. Trong Excel đó là `STDEV.S`.
        en: Square each deviation, divide their sum by $$n - 1$$, and take the root. In Excel that is `STDEV.S`.
      - $$s = \sqrt{\dfrac{\sum (R_t - R_a)^2}{n - 1}}$$
    mistakes:
      - id: population-deviation
        label: {vi: dùng độ lệch chuẩn tổng thể, en: used the population deviation}
        formula: STDEV.P(vietnam.stocks)
        say:
          vi: >-
            Bạn đã chia cho $$n$$. Những năm này chỉ là một mẫu, và số bình quân cũng được ước lượng từ đó, nên phải
            chia cho $$n - 1$$.
          en: You divided by $$n$$. These years are a sample whose mean was estimated from them, so divide by $$n - 1$$.
      - id: variance-for-deviation
        label: {vi: quên lấy căn phương sai, en: gave the variance}
        formula: VAR.S(vietnam.stocks)
        say:
          vi: Đó là phương sai. Hãy lấy căn bậc hai để trở về cùng đơn vị với suất sinh lợi.
          en: That is the variance. Take its square root to get back to the unit of a return.

  - id: mean_error
    title: {vi: Sai số chuẩn của số bình quân, en: Standard error of the mean}
    ask:
      vi: Sai số chuẩn của trung bình cộng mà bạn đã tính là bao nhiêu?
      en: What is the standard error of your arithmetic mean?
    symbol: SE
    formula: volatility / SQRT(years)
    unit: percent
    hints:
      - vi: Số bình quân của nhiều năm dao động nhiều hơn hay ít hơn một năm riêng lẻ?
        en: Does an average of several years vary more than a single year, or less?
      - vi: Các năm tốt và xấu bù trừ nhau, nên sai số giảm theo căn bậc hai của số năm.
        en: Good and bad years offset each other, so the error shrinks with the square root of their number.
      - $$SE = \dfrac{s}{\sqrt{n}}$$
    explain:
      vi: Suất sinh lợi kỳ vọng thật có thể cách {arithmetic_mean} tới hơn hai lần sai số này, về cả hai phía.
      en: The true expected return could be more than twice this far from {arithmetic_mean}, on either side.
    mistakes:
      - id: divided-by-years
        label: {vi: chia cho số năm thay vì căn của nó, en: divided by the years and not their root}
        formula: volatility / years
        say:
          vi: Bạn đã chia cho số năm. Sai số giảm chậm hơn thế nhiều, chỉ theo căn bậc hai.
          en: You divided by the number of years. The error shrinks far more slowly, with the square root.
      - id: root-of-one-fewer
        label: {vi: chia cho căn của n − 1, en: divided by the root of n − 1}
        formula: volatility / SQRT(years - 1)
        say:
          vi: Độ lệch chuẩn mẫu đã dùng $$n - 1$$ rồi. Ở bước này hãy dùng đủ số năm.
          en: The sample deviation has already used $$n - 1$$. Use the full number of years here.

  - id: us_error
    title: {vi: Sai số chuẩn ở Hoa Kỳ, en: Standard error in the US}
    ask:
      vi: >-
        Để so sánh, sai số chuẩn của trung bình cộng suất sinh lợi cổ phiếu Hoa Kỳ giai đoạn {us_first_year}–2010 là bao
        nhiêu?
      en: >-
        For comparison, what is the standard error of the arithmetic mean return on US stocks over {us_first_year}–2010?
    symbol: SE_{US}
    formula: us_volatility / SQRT(us_years)
    unit: percent
    hints:
      - vi: "Hai điều khác với Việt Nam: độ biến động và số năm."
        en: "Two things differ from Vietnam: the volatility and the number of years."
      - vi: Tính độ lệch chuẩn mẫu của cột Hoa Kỳ, và đếm số dòng của bảng đó.
        en: Find the sample deviation of the US column, and count that exhibit's rows.
      - $$SE_{US} = \dfrac{s_{US}}{\sqrt{n_{US}}}$$
    mistakes:
      - id: us-volatility
        label: {vi: dừng ở độ lệch chuẩn, en: stopped at the standard deviation}
        formula: us_volatility
        say:
          vi: Đó là độ biến động của một năm. Sai số của số bình quân còn phụ thuộc vào số năm.
          en: That is the volatility of one year. The error of the mean also depends on the number of years.
      - id: vietnamese-count
        label: {vi: dùng số năm của Việt Nam, en: used Vietnam's number of years}
        formula: us_volatility / SQRT(years)
        say:
          vi: Bạn đã dùng số năm của bảng Việt Nam. Lịch sử của Hoa Kỳ dài hơn nhiều.
          en: You used the number of years in Vietnam's exhibit. The US history is far longer.

  - id: years_needed
    title: {vi: Số năm cần có, en: Years needed}
    ask:
      vi: >-
        Nếu độ biến động của VN-Index giữ nguyên, cần tổng cộng khoảng bao nhiêu năm số liệu để sai số chuẩn chỉ còn
        {wanted_error}?
      en: >-
        If the VN-Index stayed as volatile, about how many years of data in all would bring the standard error down to
        {wanted_error}?
    symbol: n^{*}
    formula: (volatility / wanted_error) ^ 2
    unit: years
    decimals: 0
    hints:
      - vi: Muốn sai số giảm một nửa thì cần gấp mấy lần số năm?
        en: How many times as many years does it take to halve the error?
      - vi: Viết công thức sai số chuẩn với mức mong muốn, rồi giải ra số năm.
        en: Write the formula for the standard error with the value wanted, and solve for the years.
      - $$n^{*} = \left(\dfrac{s}{SE^{*}}\right)^2$$
    mistakes:
      - id: not-squared
        label: {vi: quên bình phương, en: did not square the ratio}
        formula: volatility / wanted_error
        say: {vi: Đó mới là căn bậc hai của số năm., en: That is only the square root of the number of years.}
      - id: error-for-volatility
        label: {vi: dùng sai số chuẩn thay cho độ biến động, en: used the standard error for the volatility}
        formula: (mean_error / wanted_error) ^ 2
        say:
          vi: Con số đó cho biết mẫu phải dài gấp mấy lần hiện nay, chưa phải số năm.
          en: That says how many times longer the sample must be, and is not yet a number of years.

  - id: window
    kind: choice
    title: {vi: Giai đoạn dài hay ngắn, en: A long or a short window}
    ask:
      vi: Bạn phải chọn số liệu để ước lượng suất sinh lợi kỳ vọng. Nhận định nào đúng?
      en: You must choose the data for an estimate of the expected return. Which statement is right?
    show: 4
    options:
      - id: trade-off
        right: true
        text:
          vi: Giai đoạn dài giảm sai số, nhưng có thể gồm những năm không còn giống hôm nay
          en: A long window cuts the error, but may hold years unlike the present
      - id: which-mean
        right: true
        text:
          vi: Trung bình cộng hợp với kỳ vọng một năm, trung bình nhân đo kết quả đã qua
          en: The arithmetic mean suits a year's forecast, the geometric past growth
      - id: volatility-drag
        right: true
        text:
          vi: Thị trường càng biến động, trung bình nhân càng thấp so với trung bình cộng
          en: The more volatile the market, the wider the gap between the two means
      - id: recent-is-best
        text:
          vi: Ba năm gần nhất cho ước lượng chính xác nhất, vì chúng giống hôm nay nhất
          en: The last three years give the most exact estimate, being most like today
        why:
          vi: Chúng gần với hôm nay hơn, nhưng ba quan sát cho một sai số chuẩn quá lớn để dùng được.
          en: They are more relevant, but three observations leave a standard error too large to use.
      - id: daily-data
        text:
          vi: Chia cùng giai đoạn thành số liệu ngày sẽ cho số bình quân chính xác hơn hẳn
          en: Cutting the same years into daily data makes the mean far more exact
        why:
          vi: >-
            Số liệu dày hơn giúp đo độ biến động. Số bình quân thì chủ yếu do điểm đầu và điểm cuối quyết định, nên chỉ
            có thêm năm mới giúp được.
          en: >-
            Finer data help to measure volatility. The mean rests mostly on where the period starts and ends, so only
            more years help.
      - id: drop-the-crash
        text:
          vi: Nên bỏ năm 2008 ra khỏi mẫu, vì khủng hoảng không phải là chuyện bình thường
          en: The year 2008 should be dropped, because a crash is not a normal event
        why:
          vi: Những năm như vậy chính là rủi ro mà nhà đầu tư được trả để gánh. Bỏ chúng đi sẽ thổi phồng kỳ vọng.
          en: Such years are the very risk that investors are paid to bear. Dropping them inflates the estimate.
      - id: longer-is-calmer
        text:
          vi: Giai đoạn càng dài thì độ lệch chuẩn của suất sinh lợi năm càng tiến về 0
          en: The longer the window, the nearer a year's volatility gets to zero
        why:
          vi: Thứ giảm đi là sai số của số bình quân. Từng năm riêng lẻ vẫn rủi ro như cũ.
          en: It is the error of the mean that shrinks. A single year stays as risky as ever.
    explain:
      vi: >-
        Chọn giai đoạn là đánh đổi giữa độ chính xác và tính thời sự. Hai loại bình quân trả lời hai câu hỏi khác nhau,
        và cách nhau xấp xỉ một nửa phương sai.
      en: >-
        Choosing a window trades precision against relevance. The two means answer different questions, and differ by
        roughly half the variance.

charts:
  - id: paths
    after: geometric_mean
    needs: [arithmetic_mean, end_wealth]
    title: {vi: Con đường thật và hai con đường bình quân, en: The true path and the two average ones}
    note:
      vi: Chỉ có trung bình nhân đưa đến đúng nơi mà nhà đầu tư đã đến.
      en: Only the geometric mean ends where the investor did.
    x:
      label: {vi: Cuối năm, en: End of year}
      unit: year
      values: HSTACK(first_year - 1, vietnam.year)
    y:
      label: {vi: Giá trị khoản đầu tư, en: Value of the investment}
      unit: vnd_million
    series:
      - label: VN-Index
        type: line
        y: HSTACK(investment, investment * EXP(CUMSUM(LN(1 + vietnam.stocks))))
      - label: {vi: Theo trung bình cộng, en: At the arithmetic mean}
        type: line
        y: investment * (1 + arithmetic_mean) ^ (HSTACK(first_year - 1, vietnam.year) - first_year + 1)
      - label: {vi: Theo trung bình nhân, en: At the geometric mean}
        type: line
        y: investment * (1 + geometric_mean) ^ (HSTACK(first_year - 1, vietnam.year) - first_year + 1)

lesson:
  vi: |-
    Cùng một bảng số cho ra {arithmetic_mean}, {geometric_mean} hay {real_mean} một năm, và con số nào cũng đúng. Con số
    đầu ước lượng kỳ vọng của một năm. Con số thứ hai là thứ người nắm giữ đã nhận được. Con số thứ ba là thứ họ còn lại
    sau lạm phát.

    Sai số chuẩn {mean_error}, so với {us_error} của Hoa Kỳ, cho thấy lịch sử ngắn này nói được rất ít về tương lai.
    **Đừng đưa ra một số bình quân mà không kèm loại bình quân, giai đoạn và sai số của nó.**
  en: |-
    One table gives {arithmetic_mean}, {geometric_mean} or {real_mean} a year, and each is correct. The first estimates
    a single year's expected return. The second is what a holder earned. The third is what they kept after inflation.

    A standard error of {mean_error}, against {us_error} in the United States, shows how little this short history says
    about the future. **Never quote an average without its kind, its period and its error.**
