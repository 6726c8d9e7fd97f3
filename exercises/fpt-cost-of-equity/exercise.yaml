format: 1
title: {vi: Chi phí vốn chủ sở hữu của FPT, en: FPT's cost of equity}
topic: cost-of-capital
order: 25
minutes: 90
teaches:
  vi: >-
    Ước lượng chi phí vốn chủ sở hữu bằng CAPM trên số liệu thật, theo cách trực tiếp và gián tiếp, rồi cân nhắc nên tin
    cách nào.
  en: Estimating a cost of equity by the CAPM from real data, directly and indirectly, and judging which to trust.
source:
  vi: >-
    Theo tình huống CV07-31-31.0 (2011) của Chương trình Giảng dạy Kinh tế Fulbright. Số liệu từ báo cáo của FPT, CafeF,
    Sở Giao dịch Chứng khoán TP.HCM, Tổng cục Thống kê, IMF và Damodaran Online.
  en: >-
    After the Fulbright Economics Teaching Program's case CV07-31-31.0 (2011). Data from FPT's reports, CafeF, the Ho
    Chi Minh City Stock Exchange, the General Statistics Office, the IMF and Damodaran Online.

# The market data never change. A variant changes the windows, the horizon, the rating and the months asked for.
given:
  horizon:
    label: {vi: Thời hạn đầu tư của quỹ, en: The fund's horizon}
    symbol: T
    value: 1
    unit: years
    vary: {among: [1, 2]}
  rating:
    label: {vi: Hạng tín nhiệm Moody's dùng cho Việt Nam, en: Moody's rating to use for Vietnam}
    symbol: CR
    value: B1
    vary: {among: [Ba2, Ba3, B1, B2, B3]}
  claimed_beta:
    label: {vi: Beta theo một thành viên hội đồng (giả định), en: A committee member's beta (assumed)}
    symbol: \beta_0
    value: 1
    decimals: 1
    hidden: true
    vary: {among: [0.7, 0.8, 1, 1.1, 1.4, 1.6, 1.7]}
  first_year:
    label: {vi: Năm đầu của số liệu Việt Nam, en: First year of the Vietnamese history}
    symbol: y_{VN}
    value: 2001
    unit: year
    hidden: true
    vary: {from: 2001, to: 2004, step: 1}
  us_first_year:
    label: {vi: Năm đầu của số liệu Hoa Kỳ, en: First year of the US history}
    symbol: y_{US}
    value: 1928
    unit: year
    hidden: true
    vary: {among: [1928, 1936, 1946, 1951, 1961, 1971]}
  first_row:
    label: {vi: Dòng đầu của bảng giá tháng, en: First row of the monthly prices}
    symbol: i_0
    value: 1
    hidden: true
    vary: {from: 1, to: 9, step: 1}
  last_row:
    label: {vi: Dòng cuối của bảng giá tháng, en: Last row of the monthly prices}
    symbol: i_1
    value: 51
    hidden: true
    vary: {from: 46, to: 51, step: 1}
  plain_month:
    label: {vi: Tháng thứ nhất cần tính, en: First month to work out}
    symbol: t_1
    value: "2007-01"
    hidden: true
    vary: {among: ["2007-01", "2007-09", "2008-02", "2008-08", "2009-04", "2009-11", "2010-07"]}
    words:
      "2007-01": {vi: tháng 1/2007, en: January 2007}
      "2007-09": {vi: tháng 9/2007, en: September 2007}
      "2008-02": {vi: tháng 2/2008, en: February 2008}
      "2008-08": {vi: tháng 8/2008, en: August 2008}
      "2009-04": {vi: tháng 4/2009, en: April 2009}
      "2009-11": {vi: tháng 11/2009, en: November 2009}
      "2010-07": {vi: tháng 7/2010, en: July 2010}
  dividend_month:
    label: {vi: Tháng có cổ tức tiền mặt, en: Month with a cash dividend}
    symbol: t_2
    value: "2007-03"
    hidden: true
    vary: {among: ["2007-03", "2007-10", "2008-04", "2008-07", "2009-06", "2009-12", "2010-08"]}
    words:
      "2007-03": {vi: tháng 3/2007, en: March 2007}
      "2007-10": {vi: tháng 10/2007, en: October 2007}
      "2008-04": {vi: tháng 4/2008, en: April 2008}
      "2008-07": {vi: tháng 7/2008, en: July 2008}
      "2009-06": {vi: tháng 6/2009, en: June 2009}
      "2009-12": {vi: tháng 12/2009, en: December 2009}
      "2010-08": {vi: tháng 8/2010, en: August 2010}
  bonus_month:
    label: {vi: Tháng có cổ phiếu thưởng, en: Month with bonus shares}
    symbol: t_3
    value: "2007-05"
    hidden: true
    vary: {among: ["2007-05", "2008-11", "2010-05"]}
    words:
      "2007-05": {vi: tháng 5/2007, en: May 2007}
      "2008-11": {vi: tháng 11/2008, en: November 2008}
      "2010-05": {vi: tháng 5/2010, en: May 2010}

exhibits:
  - id: yields
    file: bond-yields.csv
    title:
      vi: Lợi suất trái phiếu chính phủ Việt Nam, ngày 28/2/2011
      en: Vietnamese government bond yields, 28 February 2011
    note: {vi: "Nguồn: tình huống CV07-31-31.0 của Fulbright.", en: "Source: Fulbright case CV07-31-31.0."}
    columns:
      years:
        label: {vi: Kỳ hạn, en: Tenor}
        symbol: \text{tenor}
        unit: years
        decimals: 0
      rate:
        label: {vi: Lợi suất, en: Yield}
        symbol: y
        from: yield_pct
        unit: percent
        scale: 0.01
        decimals: 2
  - id: vietnam
    file: vn-annual-returns.csv
    title: {vi: Suất sinh lợi và lãi suất hằng năm ở Việt Nam, en: Yearly returns and rates in Vietnam}
    note:
      vi: "Nguồn: Sở Giao dịch Chứng khoán TP.HCM, Tổng cục Thống kê và IMF."
      en: "Sources: the Ho Chi Minh City Stock Exchange, the General Statistics Office and the IMF."
    rows: {from: first_year - 2000, to: 10}
    columns:
      year:
        label: {vi: Năm, en: Year}
        unit: year
      stocks:
        label: VN-Index
        symbol: R_t
        from: vn_index_pct
        unit: percent
        scale: 0.01
        decimals: 2
      bond_1y:
        label: {vi: Trái phiếu CP 1 năm, en: "1-year government bond"}
        symbol: y_{1}
        from: gov_bond_1y_pct
        unit: percent
        scale: 0.01
        decimals: 2
      bond_2y:
        label: {vi: Trái phiếu CP 2 năm, en: "2-year government bond"}
        symbol: y_{2}
        from: gov_bond_2y_pct
        unit: percent
        scale: 0.01
        decimals: 2
      bills:
        label: {vi: Tín phiếu 3 tháng, en: "3-month bill"}
        from: tbill_3m_pct
        unit: percent
        scale: 0.01
        decimals: 2
      deposit:
        label: {vi: Tiền gửi 1 năm, en: "1-year deposit"}
        from: deposit_1y_pct
        unit: percent
        scale: 0.01
        decimals: 2
      inflation:
        label: {vi: Lạm phát, en: Inflation}
        from: inflation_pct
        unit: percent
        scale: 0.01
        decimals: 2
  - id: monthly
    file: monthly.csv
    title: {vi: VN-Index và giá cổ phiếu FPT cuối tháng, en: The VN-Index and FPT's price at month end}
    note:
      vi: >-
        Giá chưa điều chỉnh. Cổ tức tính trên mỗi cổ phiếu nắm giữ từ đầu tháng. Hai cột cuối là tỷ lệ thưởng: 1 và 2
        nghĩa là nhận 1 cổ phiếu mới cho mỗi 2 cổ phiếu đang giữ. Nguồn: Sở Giao dịch Chứng khoán TP.HCM.
      en: >-
        Prices are unadjusted. Dividends are per share held at the start of the month. The last two columns give the
        bonus: 1 and 2 mean one new share for every two held. Source: the Ho Chi Minh City Stock Exchange.
    rows: {from: first_row, to: last_row}
    columns:
      month:
        label: {vi: Tháng, en: Month}
        symbol: \text{month}
      vn_index: {label: VN-Index, symbol: I, decimals: 1}
      price:
        label: {vi: Giá FPT, en: FPT's price}
        symbol: P
        unit: vnd_thousand
        decimals: 1
      dividend:
        label: {vi: Cổ tức tiền mặt, en: Cash dividend}
        symbol: D
        from: cash_dividend
        unit: vnd_thousand
        decimals: 1
      bonus:
        label: {vi: Cổ phiếu thưởng, en: Bonus shares}
        symbol: B
        from: bonus_shares
        decimals: 0
      held:
        label: {vi: Cho số cổ phiếu đang giữ, en: For shares held}
        symbol: H
        from: per_shares_held
        decimals: 0
  - id: america
    file: us-annual-returns.csv
    title: {vi: Suất sinh lợi hằng năm ở Hoa Kỳ, en: Yearly returns in the United States}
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
      bills:
        label: {vi: Tín phiếu Kho bạc, en: Treasury bills}
        from: tbills_pct
        unit: percent
        scale: 0.01
        decimals: 2
      bonds:
        label: {vi: Trái phiếu Kho bạc 10 năm, en: "10-year Treasury bonds"}
        symbol: R_{10}
        from: tbonds_10y_pct
        unit: percent
        scale: 0.01
        decimals: 2
  - id: segments
    file: segments.csv
    title: {vi: "Lợi nhuận trước thuế của FPT theo lĩnh vực, năm 2010", en: "FPT's pre-tax profit by segment, 2010"}
    note: {vi: "Nguồn: báo cáo của FPT.", en: "Source: FPT's reports."}
    columns:
      segment:
        label: {vi: Lĩnh vực, en: Segment}
        from: {vi: segment_vi, en: segment_en}
      profit:
        label: {vi: Lợi nhuận trước thuế, en: Pre-tax profit}
        symbol: \pi
        from: pretax_profit_bn_vnd
        unit: vnd_billion
        decimals: 1
      industry:
        label: {vi: Ngành tương ứng ở Hoa Kỳ, en: Matching US industry}
        from: {vi: us_industry_vi, en: us_industry_en}
  - id: industries
    file: us-industry-betas.csv
    title: {vi: Hệ số beta của các ngành ở Hoa Kỳ, en: Betas of US industries}
    note: {vi: "Nguồn: Damodaran Online.", en: "Source: Damodaran Online."}
    columns:
      industry:
        label: {vi: Ngành, en: Industry}
        symbol: \text{industry}
        from: {vi: industry_vi, en: industry_en}
      beta: {label: Beta, symbol: \beta, decimals: 2}
  - id: spreads
    file: rating-spreads.csv
    title: {vi: Chênh lệch lợi suất theo hạng tín nhiệm, en: Default spreads by rating}
    note:
      vi: "So với trái phiếu chính phủ Hoa Kỳ. Nguồn: Damodaran Online."
      en: "Over US government bonds. Source: Damodaran Online."
    columns:
      rating:
        label: {vi: Hạng của Moody's, en: Moody's rating}
        symbol: \text{ratings}
        from: moodys_rating
      spread:
        label: {vi: Chênh lệch (điểm cơ bản), en: Spread (basis points)}
        symbol: s
        from: spread_bp
        decimals: 0
  - id: rates
    file: rates.csv
    title: {vi: "Các lãi suất khác, đầu năm 2011", en: "Other rates, early 2011"}
    note: {vi: "Nguồn: tình huống CV07-31-31.0 của Fulbright.", en: "Source: Fulbright case CV07-31-31.0."}
    columns:
      item:
        label: {vi: Chỉ tiêu, en: Item}
        from: {vi: rate_vi, en: rate_en}
      rate:
        label: {vi: Một năm, en: A year}
        symbol: i
        from: pct
        unit: percent
        scale: 0.01
        decimals: 2
  - id: income
    file: income-statement.csv
    title: {vi: Báo cáo kết quả kinh doanh hợp nhất của FPT, en: FPT's consolidated income statement}
    note:
      vi: "Đơn vị: tỷ đồng, riêng lãi trên cổ phiếu là đồng. Nguồn: báo cáo của FPT và CafeF."
      en: "In billion đ, except earnings per share, in đ. Source: FPT's reports and CafeF."
    columns:
      item:
        label: {vi: Chỉ tiêu, en: Item}
        from: {vi: item_vi, en: item_en}
      year_2010: {label: "2010", from: "2010", decimals: 1}
      year_2009: {label: "2009", from: "2009", decimals: 1}
      year_2008: {label: "2008", from: "2008", decimals: 1}
      year_2007: {label: "2007", from: "2007", decimals: 1}
      year_2006: {label: "2006", from: "2006", decimals: 1}
  - id: balance
    file: balance-sheet.csv
    title:
      vi: Bảng cân đối kế toán hợp nhất của FPT, ngày 31/12
      en: FPT's consolidated balance sheet at 31 December
    note:
      vi: "Đơn vị: tỷ đồng. Nguồn: báo cáo của FPT và CafeF."
      en: "In billion đ. Source: FPT's reports and CafeF."
    columns:
      item:
        label: {vi: Chỉ tiêu, en: Item}
        from: {vi: item_vi, en: item_en}
      year_2010: {label: "2010", from: "2010", decimals: 1}
      year_2009: {label: "2009", from: "2009", decimals: 1}
      year_2008: {label: "2008", from: "2008", decimals: 1}
      year_2007: {label: "2007", from: "2007", decimals: 1}
      year_2006: {label: "2006", from: "2006", decimals: 1}

working:
  plain_price:
    label: {vi: Giá cuối tháng, en: Price at the end of the month}
    symbol: P_t
    formula: INDEX(monthly.price, MATCH(plain_month, monthly.month, 0))
    unit: vnd_thousand
    decimals: 1
  plain_last_price:
    label: {vi: Giá cuối tháng trước, en: Price a month earlier}
    symbol: P_{t-1}
    formula: INDEX(monthly.price, MATCH(plain_month, monthly.month, 0) - 1)
    unit: vnd_thousand
    decimals: 1
  dividend_price:
    label: {vi: Giá cuối tháng, en: Price at the end of the month}
    symbol: P_t
    formula: INDEX(monthly.price, MATCH(dividend_month, monthly.month, 0))
    unit: vnd_thousand
    decimals: 1
  dividend_last_price:
    label: {vi: Giá cuối tháng trước, en: Price a month earlier}
    symbol: P_{t-1}
    formula: INDEX(monthly.price, MATCH(dividend_month, monthly.month, 0) - 1)
    unit: vnd_thousand
    decimals: 1
  dividend_paid:
    label: {vi: Cổ tức tiền mặt trong tháng, en: Cash dividend of the month}
    symbol: D_t
    formula: XLOOKUP(dividend_month, monthly.month, monthly.dividend)
    unit: vnd_thousand
    decimals: 1
  bonus_price:
    label: {vi: Giá cuối tháng, en: Price at the end of the month}
    symbol: P_t
    formula: INDEX(monthly.price, MATCH(bonus_month, monthly.month, 0))
    unit: vnd_thousand
    decimals: 1
  bonus_last_price:
    label: {vi: Giá cuối tháng trước, en: Price a month earlier}
    symbol: P_{t-1}
    formula: INDEX(monthly.price, MATCH(bonus_month, monthly.month, 0) - 1)
    unit: vnd_thousand
    decimals: 1
  bonus_dividend:
    label: {vi: Cổ tức tiền mặt trong tháng, en: Cash dividend of the month}
    symbol: D_t
    formula: XLOOKUP(bonus_month, monthly.month, monthly.dividend)
    unit: vnd_thousand
    decimals: 1
  bonus_given:
    label: {vi: Số cổ phiếu thưởng, en: Bonus shares given}
    symbol: B
    formula: XLOOKUP(bonus_month, monthly.month, monthly.bonus)
    decimals: 0
  bonus_held:
    label: {vi: Cho số cổ phiếu đang giữ, en: For shares held}
    symbol: H
    formula: XLOOKUP(bonus_month, monthly.month, monthly.held)
    decimals: 0
  bonus_ratio:
    label: {vi: Số cổ phiếu thưởng cho mỗi cổ phiếu đang giữ, en: Bonus shares for each share held}
    symbol: b
    formula: bonus_given / bonus_held
    decimals: 4
  index_returns:
    label: {vi: Suất sinh lợi tháng của VN-Index, en: The VN-Index's monthly returns}
    symbol: R_m
    formula: DROP(monthly.vn_index, 1) / DROP(monthly.vn_index, -1) - 1
    unit: percent
    decimals: 2
  fpt_returns:
    label: {vi: Suất sinh lợi tháng của FPT, en: FPT's monthly returns}
    symbol: R_{FPT}
    formula: (DROP(monthly.price, 1) * (1 + DROP(monthly.bonus, 1) / DROP(monthly.held, 1)) + DROP(monthly.dividend, 1)) / DROP(monthly.price, -1) - 1
    unit: percent
    decimals: 2
  months:
    label: {vi: Số quan sát, en: Number of returns}
    symbol: n
    formula: COUNT(index_returns)
    decimals: 0
  residual_error:
    label: {vi: Sai số chuẩn của hồi quy, en: Standard error of the regression}
    symbol: s_e
    formula: STEYX(fpt_returns, index_returns)
    decimals: 5
  index_squares:
    label: {vi: Tổng bình phương độ lệch của thị trường, en: Sum of the market's squared deviations}
    symbol: S_{mm}
    formula: DEVSQ(index_returns)
    decimals: 5
  r_squared:
    label: {vi: Hệ số xác định, en: R squared}
    symbol: R^2
    formula: RSQ(fpt_returns, index_returns)
    decimals: 4
  critical_t:
    label: {vi: Giá trị t tới hạn ở mức 95%, en: Critical t at 95%}
    symbol: t_{c}
    formula: T.INV.2T(5%, months - 2)
    decimals: 4
  main_profits:
    label: {vi: Lợi nhuận của bốn lĩnh vực chính, en: Profits of the four main segments}
    symbol: \pi_i
    formula: TAKE(segments.profit, 4)
    unit: vnd_billion
    decimals: 1
  segment_betas:
    label: {vi: Beta của bốn ngành tương ứng ở Hoa Kỳ, en: Betas of the four matching US industries}
    symbol: \beta_i
    formula: HSTACK(XLOOKUP(INDEX(segments.industry, 1), industries.industry, industries.beta), XLOOKUP(INDEX(segments.industry, 2), industries.industry, industries.beta), XLOOKUP(INDEX(segments.industry, 3), industries.industry, industries.beta), XLOOKUP(INDEX(segments.industry, 4), industries.industry, industries.beta))
    decimals: 2
  spread:
    label: {vi: "Chênh lệch lợi suất, tính bằng điểm cơ bản", en: "Default spread, in basis points"}
    symbol: s_{bp}
    formula: XLOOKUP(rating, spreads.rating, spreads.spread)
    decimals: 0
  market_deposit:
    label: {vi: Lãi suất tiền gửi VND theo công ty chứng khoán, en: The broker's VND deposit rate}
    symbol: i_{m}
    formula: INDEX(rates.rate, 2)
    unit: percent
    decimals: 2
  vnd_deposit:
    label: {vi: Lãi suất tiền gửi VND tại Vietcombank, en: Vietcombank's VND deposit rate}
    symbol: i_{VND}
    formula: INDEX(rates.rate, 3)
    unit: percent
    decimals: 2
  usd_deposit:
    label: {vi: Lãi suất tiền gửi USD tại Vietcombank, en: Vietcombank's USD deposit rate}
    symbol: i_{USD}
    formula: INDEX(rates.rate, 4)
    unit: percent
    decimals: 2
  us_risk_free:
    label: {vi: Lãi suất phi rủi ro của Hoa Kỳ, en: US risk-free rate}
    symbol: r_{f}^{US}
    formula: INDEX(rates.rate, 5)
    unit: percent
    decimals: 2

require:
  - market_premium > 0
  - us_premium > 0
  # Each month asked for is in the window, with the month before it.
  - MATCH(plain_month, monthly.month, 0) > 1
  - MATCH(dividend_month, monthly.month, 0) > 1
  - MATCH(bonus_month, monthly.month, 0) > 1
  - MIN(ABS(beta_interval - claimed_beta)) >= 0.02
  - ABS(cost_direct - cost_indirect) >= 1%

steps:
  - id: risk_free
    section: {vi: "Cách trực tiếp: thị trường Việt Nam", en: "The direct method: Vietnam's market"}
    intro:
      vi: >-
        CAPM cần ba con số: lãi suất phi rủi ro, mức bù rủi ro thị trường và hệ số beta. Cách trực tiếp lấy cả ba từ số
        liệu Việt Nam.
      en: >-
        The CAPM needs three figures: a risk-free rate, a market risk premium and a beta. The direct method takes all
        three from Vietnamese data.
    title: {vi: Lãi suất phi rủi ro, en: Risk-free rate}
    ask:
      vi: Quỹ đầu tư bằng tiền đồng trong {horizon}. Bạn chọn lãi suất phi rủi ro hiện hành là bao nhiêu?
      en: The fund will invest in dong for {horizon}. What do you take as today's risk-free rate?
    symbol: r_f
    formula: XLOOKUP(horizon, yields.years, yields.rate)
    unit: percent
    hints:
      - vi: Ai là người vay tiền đồng ít có khả năng vỡ nợ nhất?
        en: Which borrower of dong is least likely to default?
      - vi: Dùng lợi suất hiện hành của trái phiếu chính phủ, không dùng lãi suất ngân hàng hay số bình quân quá khứ.
        en: Use today's government bond yield, and not a bank's rate or a past average.
      - vi: $$r_f = y_T$$, lợi suất ngày 28/2/2011 của trái phiếu có kỳ hạn bằng thời hạn đầu tư.
        en: $$r_f = y_T$$, the yield on 28 February 2011 of the bond whose tenor equals the horizon.
    explain:
      vi: Chính phủ là người vay tiền đồng an toàn nhất, và trái phiếu kỳ hạn {horizon} đáo hạn đúng lúc quỹ cần tiền.
      en: >-
        The government is the safest borrower of dong, and a bond with a tenor of {horizon} matures just when the fund
        wants its money.
    mistakes:
      - id: longest-bond
        label: {vi: dùng trái phiếu 10 năm, en: used the ten-year bond}
        formula: XLOOKUP(10, yields.years, yields.rate)
        say:
          vi: Đó là trái phiếu 10 năm. Quỹ sẽ phải bán nó trước hạn, ở một mức giá chưa biết trước.
          en: That is the ten-year bond. The fund would have to sell it early, at a price that nobody knows yet.
      - id: five-year-bond
        label: {vi: dùng trái phiếu 5 năm, en: used the five-year bond}
        formula: XLOOKUP(5, yields.years, yields.rate)
        say:
          vi: Đó là trái phiếu 5 năm. Hãy xem lại quỹ định giữ khoản đầu tư trong bao lâu.
          en: That is the five-year bond. Check how long the fund means to hold its investment.
      - id: neighbouring-tenor
        label: {vi: chọn nhầm kỳ hạn, en: took the wrong tenor}
        formula: XLOOKUP(3 - horizon, yields.years, yields.rate)
        say:
          vi: Đúng loại trái phiếu nhưng chưa đúng kỳ hạn. Thời hạn đầu tư của quỹ là {horizon}.
          en: That is the right kind of bond with the wrong tenor. The fund's horizon is {horizon}.
      - id: deposit-as-risk-free
        label: {vi: dùng lãi suất tiền gửi, en: used a deposit rate}
        formula: market_deposit
        say:
          vi: Đó là lãi suất tiền gửi. Ngân hàng có thể mất khả năng chi trả, nên lãi suất đó đã gồm một phần bù rủi ro.
          en: That is a deposit rate. A bank can fail, so the rate already holds some pay for risk.
      - id: last-years-yield
        label: {vi: dùng lợi suất của năm 2010, en: used the yield of 2010}
        formula: IF(horizon = 1, XLOOKUP(2010, vietnam.year, vietnam.bond_1y), XLOOKUP(2010, vietnam.year, vietnam.bond_2y))
        say:
          vi: Đó là lợi suất của năm 2010. Chi phí cơ hội của quỹ là mức mà quỹ có thể nhận được hôm nay.
          en: That is the yield of 2010. The fund's opportunity cost is what it could earn today.

  - id: market_mean
    title: {vi: Suất sinh lợi bình quân của thị trường, en: Mean market return}
    ask:
      vi: Từ số liệu {first_year}–2010, hãy ước lượng suất sinh lợi kỳ vọng một năm của VN-Index bằng trung bình cộng.
      en: From the years {first_year}–2010, estimate the VN-Index's expected return for a year by the arithmetic mean.
    symbol: \bar{R}_{VN}
    formula: AVERAGE(vietnam.stocks)
    unit: percent
    hints:
      - vi: Bảng nào cho biết VN-Index tăng giảm bao nhiêu mỗi năm?
        en: Which exhibit shows how much the VN-Index rose or fell each year?
      - vi: Coi mỗi năm là một kết quả có khả năng xảy ra như nhau, kể cả những năm lỗ.
        en: Treat each year as an equally likely outcome, the losing years too.
      - $$\bar{R} = \dfrac{1}{n} \sum_{t=1}^{n} R_t$$
    mistakes:
      - id: geometric-mean
        label: {vi: dùng trung bình nhân, en: used the geometric mean}
        formula: GEOMEAN(1 + vietnam.stocks) - 1
        say:
          vi: >-
            Đó là trung bình nhân, tốc độ tăng kép đã đạt được trong quá khứ. Kỳ vọng cho một năm được ước lượng bằng
            trung bình cộng.
          en: >-
            That is the geometric mean, the compound growth achieved in the past. A single year's expected return is
            estimated by the arithmetic mean.
      - id: losses-as-gains
        label: {vi: bỏ dấu âm của các năm lỗ, en: dropped the signs of the losing years}
        formula: AVERAGE(ABS(vietnam.stocks))
        say:
          vi: Các năm lỗ đã bị cộng vào như năm lãi. Hãy giữ dấu âm của chúng.
          en: The losing years were added as gains. Keep their minus signs.
      - id: one-year-short
        label: {vi: chia cho số năm thiếu một, en: divided by one year too few}
        formula: SUM(vietnam.stocks) / (COUNT(vietnam.stocks) - 1)
        say:
          vi: Bạn đã chia thiếu một năm. Hãy đếm số dòng, tính cả năm đầu lẫn năm cuối.
          en: You divided by one year too few. Count the rows, with both the first year and the last.

  - id: bond_mean
    title: {vi: Lợi suất trái phiếu bình quân, en: Mean bond return}
    ask:
      vi: Trong cùng những năm đó, trung bình cộng lợi suất của trái phiếu chính phủ kỳ hạn {horizon} là bao nhiêu?
      en: Over the same years, what is the arithmetic mean return on government bonds with a tenor of {horizon}?
    symbol: \bar{y}
    formula: IF(horizon = 1, AVERAGE(vietnam.bond_1y), AVERAGE(vietnam.bond_2y))
    unit: percent
    hints:
      - vi: Bảng số liệu hằng năm có bốn cột lãi suất. Cột nào là trái phiếu bạn cần?
        en: The yearly exhibit has four columns of interest rates. Which is your bond?
      - vi: Dùng đúng những năm và đúng cách lấy bình quân như với VN-Index, để hai con số so được với nhau.
        en: Use the same years and the same kind of mean as for the VN-Index, so that the two can be compared.
      - $$\bar{y} = \dfrac{1}{n} \sum_{t=1}^{n} y_t$$
    mistakes:
      - id: other-bond-column
        label: {vi: lấy bình quân trái phiếu kỳ hạn khác, en: averaged the other tenor}
        formula: IF(horizon = 1, AVERAGE(vietnam.bond_2y), AVERAGE(vietnam.bond_1y))
        say:
          vi: >-
            Bạn đã lấy cột trái phiếu của kỳ hạn khác. Mức bù phải được đo so với chính loại tài sản dùng làm lãi suất
            phi rủi ro.
          en: >-
            You averaged the bond of the other tenor. The premium must be measured over the same asset that gives the
            risk-free rate.
      - id: averaged-bills
        label: {vi: lấy bình quân tín phiếu 3 tháng, en: averaged the three-month bills}
        formula: AVERAGE(vietnam.bills)
        say:
          vi: Đó là cột tín phiếu 3 tháng, ngắn hơn thời hạn đầu tư của quỹ.
          en: That is the column of three-month bills, which are shorter than the fund's horizon.
      - id: averaged-deposits
        label: {vi: lấy bình quân lãi suất tiền gửi, en: averaged the deposit rates}
        formula: AVERAGE(vietnam.deposit)
        say:
          vi: Đó là cột tiền gửi ngân hàng. Hãy dùng trái phiếu chính phủ.
          en: That is the column of bank deposits. Use the government's bonds.

  - id: market_premium
    title: {vi: Mức bù rủi ro thị trường, en: Market risk premium}
    ask:
      vi: Mức bù rủi ro thị trường của Việt Nam, ước lượng từ số liệu lịch sử, là bao nhiêu?
      en: What is Vietnam's market risk premium, estimated from this history?
    symbol: RP_{VN}
    formula: market_mean - bond_mean
    unit: percent
    hints:
      - vi: Người giữ cổ phiếu đã được trả thêm bao nhiêu cho việc chịu rủi ro?
        en: How much extra were shareholders paid for bearing risk?
      - vi: So cổ phiếu với trái phiếu trong cùng một giai đoạn.
        en: Compare shares with bonds over one and the same period.
      - $$RP_{VN} = \bar{R}_{VN} - \bar{y}$$
    mistakes:
      - id: todays-rate-in-premium
        label: {vi: trừ lãi suất hôm nay khỏi suất sinh lợi quá khứ, en: took today's rate from the past return}
        formula: market_mean - risk_free
        say:
          vi: Bạn đã lấy suất sinh lợi quá khứ trừ lãi suất hôm nay. Hai vế của mức bù phải thuộc cùng một giai đoạn.
          en: You took today's rate from a past return. Both sides of the premium must come from the same years.

  - id: plain_return
    section: {vi: "Cách trực tiếp: beta của FPT", en: "The direct method: FPT's beta"}
    intro:
      vi: Beta được ước lượng từ suất sinh lợi, không phải từ giá. Hãy tính thử ba tháng trước khi làm cho cả bảng.
      en: A beta is estimated from returns, not prices. Work three months by hand before you do the whole table.
    title: {vi: Suất sinh lợi một tháng bình thường, en: Return in a plain month}
    ask:
      vi: Suất sinh lợi của cổ phiếu FPT trong {plain_month} là bao nhiêu?
      en: What was the return on FPT's shares in {plain_month}?
    symbol: R_t
    formula: plain_price / plain_last_price - 1
    unit: percent
    hints:
      - vi: Người giữ cổ phiếu suốt tháng này đã mua ở giá nào?
        en: What price did someone pay who held the share for all of this month?
      - vi: Bảng ghi giá cuối tháng, nên giá đầu tháng nằm ở dòng ngay phía trên.
        en: The exhibit has month-end prices, so the opening price is in the row above.
      - $$R_t = \dfrac{P_t}{P_{t-1}} - 1$$
    mistakes:
      - id: divided-by-closing-price
        label: {vi: chia cho giá cuối kỳ, en: divided by the closing price}
        formula: 1 - plain_last_price / plain_price
        say:
          vi: Bạn đã chia cho giá cuối tháng. Suất sinh lợi được tính trên số tiền bỏ ra lúc đầu.
          en: You divided by the closing price. A return is measured on the money put in at the start.
      - id: log-return
        label: {vi: dùng suất sinh lợi logarit, en: used a log return}
        formula: LN(plain_price / plain_last_price)
        say:
          vi: Đó là suất sinh lợi logarit. Tình huống này dùng suất sinh lợi đơn, tức phần trăm thay đổi của tài sản.
          en: That is a log return. This case uses simple returns, the percentage change in wealth.
      - id: next-months-return
        label: {vi: tính cho tháng kế tiếp, en: worked out the next month}
        formula: INDEX(monthly.price, MATCH(plain_month, monthly.month, 0) + 1) / plain_price - 1
        say:
          vi: Đó là suất sinh lợi của tháng kế tiếp. Mỗi dòng ghi giá cuối tháng, không phải giá đầu tháng.
          en: That is the next month's return. Each row has the price at the end of its month, not at the start.

  - id: dividend_return
    title: {vi: Suất sinh lợi tháng có cổ tức, en: Return with a cash dividend}
    ask:
      vi: Suất sinh lợi của cổ đông FPT trong {dividend_month} là bao nhiêu?
      en: What return did an FPT shareholder earn in {dividend_month}?
    symbol: R_t
    formula: (dividend_price + dividend_paid) / dividend_last_price - 1
    unit: percent
    hints:
      - vi: Cuối tháng này, ngoài cổ phiếu, cổ đông còn có gì?
        en: What did the shareholder have at the end of this month, besides the share?
      - vi: Cổ tức tiền mặt là một phần của suất sinh lợi. Nó có cùng đơn vị với giá.
        en: A cash dividend is part of the return. It is in the same unit as the price.
      - $$R_t = \dfrac{P_t + D_t}{P_{t-1}} - 1$$
    mistakes:
      - id: dividend-left-out
        label: {vi: bỏ sót cổ tức, en: left out the dividend}
        formula: dividend_price / dividend_last_price - 1
        say:
          vi: Đó mới là thay đổi của giá. Trong tháng này cổ đông còn nhận cổ tức tiền mặt.
          en: That is only the change in price. The shareholder also received a cash dividend this month.
      - id: dividend-subtracted
        label: {vi: trừ cổ tức thay vì cộng, en: subtracted the dividend}
        formula: (dividend_price - dividend_paid) / dividend_last_price - 1
        say:
          vi: Bạn đã trừ cổ tức. Công ty chi khoản đó ra, nhưng với cổ đông thì đó là tiền nhận về.
          en: You subtracted the dividend. The firm pays it out, but to the shareholder it is money in.

  - id: bonus_return
    title: {vi: Suất sinh lợi tháng có cổ phiếu thưởng, en: Return with bonus shares}
    ask:
      vi: Suất sinh lợi của cổ đông FPT trong {bonus_month} là bao nhiêu?
      en: What return did an FPT shareholder earn in {bonus_month}?
    symbol: R_t
    formula: (bonus_price * (1 + bonus_ratio) + bonus_dividend) / bonus_last_price - 1
    unit: percent
    hints:
      - vi: Giá giảm mạnh, nhưng cuối tháng cổ đông có còn giữ đúng số cổ phiếu cũ không?
        en: The price fell sharply, but did the shareholder end the month with the same number of shares?
      - vi: Mỗi cổ phiếu cũ trở thành $$1 + b$$ cổ phiếu, tất cả theo giá cuối tháng. Cộng thêm cổ tức tiền mặt nếu có.
        en: Each old share became $$1 + b$$ shares, all at the month-end price. Add the cash dividend, if there was one.
      - $$R_t = \dfrac{P_t (1 + b) + D_t}{P_{t-1}} - 1$$
    mistakes:
      - id: bonus-left-out
        label: {vi: bỏ sót cổ phiếu thưởng, en: left out the bonus shares}
        formula: (bonus_price + bonus_dividend) / bonus_last_price - 1
        say:
          vi: >-
            Bạn đã bỏ sót cổ phiếu thưởng. Giá mỗi cổ phiếu giảm vì công ty được chia thành nhiều phần hơn, và cổ đông
            cũng giữ nhiều phần hơn.
          en: >-
            You left out the bonus shares. The price fell because the firm was cut into more pieces, and the shareholder
            holds more of them.
      - id: bonus-ratio-inverted
        label: {vi: đọc ngược tỷ lệ thưởng, en: read the bonus ratio upside down}
        formula: (bonus_price * (1 + 1 / bonus_ratio) + bonus_dividend) / bonus_last_price - 1
        say:
          vi: Tỷ lệ thưởng bị đọc ngược. Hãy chia số cổ phiếu thưởng cho số cổ phiếu đang giữ.
          en: The bonus ratio is upside down. Divide the bonus shares by the shares held.
      - id: bonus-one-for-one
        label: {vi: coi tỷ lệ thưởng là một đổi một, en: took the bonus as one for one}
        formula: (bonus_price * 2 + bonus_dividend) / bonus_last_price - 1
        say:
          vi: >-
            Bạn đã thưởng một cổ phiếu cho mỗi cổ phiếu. Cột cuối cho biết phải giữ bao nhiêu cổ phiếu mới được thưởng.
          en: You gave one bonus share for every share. The last column says how many must be held to get it.
      - id: bonus-added-to-return
        label: {vi: cộng tỷ lệ thưởng vào suất sinh lợi, en: added the bonus ratio to the return}
        formula: (bonus_price + bonus_dividend) / bonus_last_price - 1 + bonus_ratio
        say:
          vi: >-
            Cộng thẳng tỷ lệ thưởng là định giá cổ phiếu mới theo giá tháng trước. Chúng chỉ đáng giá bằng giá cuối
            tháng.
          en: Adding the ratio values the new shares at last month's price. They are worth only the month-end price.

  - id: beta
    title: {vi: Beta hồi quy, en: Regression beta}
    intro:
      vi: >-
        Hãy tải bảng giá tháng về Excel và tính suất sinh lợi đơn cho mọi tháng, trừ dòng đầu tiên vì không có giá tháng
        trước.
      en: >-
        Take the monthly exhibit into Excel and work out the simple return of every month but the first row, which has
        no earlier price.
    ask:
      vi: >-
        Hồi quy suất sinh lợi tháng của cổ đông FPT theo suất sinh lợi tháng của VN-Index, có hệ số chặn, trên toàn bộ
        bảng. Beta bằng bao nhiêu?
      en: >-
        Regress FPT shareholders' monthly returns on the VN-Index's, with an intercept, over the whole exhibit. What is
        the beta?
    symbol: \beta
    formula: SLOPE(fpt_returns, index_returns)
    decimals: 3
    hints:
      - vi: Khi thị trường tăng thêm 1%, FPT thường tăng thêm bao nhiêu?
        en: When the market gains 1% more, how much more does FPT tend to gain?
      - vi: >-
          Beta là độ dốc của đường hồi quy, với FPT trên trục tung và VN-Index trên trục hoành. Suất sinh lợi của FPT
          gồm cả cổ tức và cổ phiếu thưởng.
        en: >-
          Beta is the slope of the line, with FPT on the vertical axis and the index on the horizontal. FPT's returns
          include dividends and bonus shares.
      - vi: >-
          $$\beta = \dfrac{\operatorname{Cov}(R_{FPT}, R_m)}{\operatorname{Var}(R_m)}$$. Trong Excel, dùng `SLOPE` với
          cột FPT đứng trước.
        en: >-
          $$\beta = \dfrac{\operatorname{Cov}(R_{FPT}, R_m)}{\operatorname{Var}(R_m)}$$. In Excel, use `SLOPE` with
          FPT's column first.
    mistakes:
      - id: prices-alone
        label: {vi: tính beta chỉ từ thay đổi giá, en: took beta from price changes alone}
        formula: SLOPE(DROP(monthly.price, 1) / DROP(monthly.price, -1) - 1, index_returns)
        say:
          vi: >-
            Bạn đã tính suất sinh lợi chỉ từ giá. Khi đó mỗi đợt thưởng cổ phiếu trông như một cú sụt giá mà cổ đông
            không hề phải chịu.
          en: >-
            You built the returns from prices alone. Each bonus issue then looks like a crash that no shareholder
            suffered.
      - id: axes-swapped
        label: {vi: đảo hai trục hồi quy, en: swapped the axes}
        formula: SLOPE(index_returns, fpt_returns)
        say:
          vi: Bạn đã hồi quy thị trường theo FPT. Cổ phiếu là biến phụ thuộc, nên nó đứng trước trong hàm `SLOPE`.
          en: You regressed the market on FPT. The share is the dependent variable, so it comes first in `SLOPE`.
      - id: correlation-for-beta
        label: {vi: lấy hệ số tương quan làm beta, en: gave the correlation for beta}
        formula: CORREL(fpt_returns, index_returns)
        say:
          vi: >-
            Đó là hệ số tương quan. Nó cho biết các điểm bám sát đường hồi quy đến đâu, chứ không cho biết đường đó dốc
            bao nhiêu.
          en: That is the correlation. It says how closely the points follow the line, and not how steep the line is.
      - id: mixed-covariance
        label:
          vi: chia hiệp phương sai tổng thể cho phương sai mẫu
          en: divided a population covariance by a sample variance
        formula: COVARIANCE.P(fpt_returns, index_returns) / VAR.S(index_returns)
        say:
          vi: >-
            Hiệp phương sai của bạn chia cho $$n$$, còn phương sai chia cho $$n - 1$$. Hãy dùng cùng một loại cho cả
            hai.
          en: Your covariance divides by $$n$$ and your variance by $$n - 1$$. Use the same kind for both.
      - id: regressed-levels
        label: {vi: hồi quy giá theo điểm chỉ số, en: regressed prices on index levels}
        formula: SLOPE(monthly.price, monthly.vn_index)
        say:
          vi: Bạn đã hồi quy giá theo điểm chỉ số. Hãy đổi cả hai cột ra suất sinh lợi trước.
          en: You regressed the price on the level of the index. Turn both columns into returns first.

  - id: beta_error
    title: {vi: Sai số chuẩn của beta, en: Standard error of beta}
    ask: {vi: "Sai số chuẩn của hệ số beta này là bao nhiêu?", en: "What is the standard error of this beta?"}
    symbol: SE_{\beta}
    formula: residual_error / SQRT(index_squares)
    decimals: 3
    hints:
      - vi: Với một mẫu tháng khác, độ dốc có thể khác đi bao nhiêu?
        en: How different might the slope be in another sample of months?
      - vi: Trong bảng kết quả Regression của Excel, hãy đọc cột Standard Error ở dòng của biến X.
        en: In the output of Excel's Regression tool, read the Standard Error column in the X variable's row.
      - vi: >-
          $$SE_\beta = \dfrac{s_e}{\sqrt{\sum (R_m - \bar{R}_m)^2}}$$, tức là `STEYX` chia cho căn bậc hai của `DEVSQ`.
        en: >-
          $$SE_\beta = \dfrac{s_e}{\sqrt{\sum (R_m - \bar{R}_m)^2}}$$, which is `STEYX` over the square root of `DEVSQ`.
    mistakes:
      - id: regression-error
        label: {vi: lấy sai số chuẩn của hồi quy, en: gave the regression's standard error}
        formula: residual_error
        say:
          vi: >-
            Đó là sai số chuẩn của hồi quy, đo độ phân tán của các điểm quanh đường thẳng. Bạn cần sai số của riêng độ
            dốc.
          en: >-
            That is the standard error of the regression, the scatter of the points about the line. You need that of the
            slope.
      - id: t-statistic
        label: {vi: lấy thống kê t, en: gave the t statistic}
        formula: beta * SQRT(index_squares) / residual_error
        say:
          vi: Đó là thống kê t, bằng beta chia cho sai số chuẩn của nó.
          en: That is the t statistic, which is beta divided by its standard error.

  - id: r2_adjusted
    title: {vi: R² hiệu chỉnh, en: Adjusted R²}
    ask:
      vi: Hệ số R² hiệu chỉnh của hồi quy là bao nhiêu? Ghi dưới dạng số từ 0 đến 1.
      en: What is the regression's adjusted R², as a number from 0 to 1?
    symbol: \bar{R}^2
    formula: 1 - (1 - r_squared) * (months - 1) / (months - 2)
    hints:
      - vi: Thị trường giải thích được bao nhiêu phần biến động của FPT?
        en: How much of FPT's variation does the market explain?
      - vi: Hàm `RSQ` cho R². Bản hiệu chỉnh giảm nó đi một chút, vì đường hồi quy được ước lượng từ chính mẫu này.
        en: "`RSQ` gives R². The adjusted figure lowers it a little, because the line was fitted to this very sample."
      - $$\bar{R}^2 = 1 - (1 - R^2) \dfrac{n - 1}{n - 2}$$
    explain:
      vi: >-
        Phần còn lại là rủi ro riêng của FPT. Nhà đầu tư có thể loại bỏ nó bằng đa dạng hóa, nên CAPM không trả gì cho
        phần này.
      en: The rest is FPT's own risk. Investors can diversify it away, so the CAPM pays nothing for it.
    mistakes:
      - id: multiple-r
        label: {vi: lấy hệ số tương quan làm R², en: gave the correlation for R²}
        formula: CORREL(fpt_returns, index_returns)
        say:
          vi: Đó là hệ số tương quan, mà Excel gọi là Multiple R. Nó chưa được bình phương và hiệu chỉnh.
          en: That is the correlation, which Excel calls Multiple R. It has yet to be squared and adjusted.
      - id: unexplained-share
        label: {vi: lấy phần không được giải thích, en: gave the unexplained share}
        formula: (1 - r_squared) * (months - 1) / (months - 2)
        say:
          vi: Đó là phần biến động mà thị trường không giải thích được. R² đo phần được giải thích.
          en: That is the share of the variation that the market does not explain. R² is the share that it does.

  - id: beta_interval
    title: {vi: Khoảng tin cậy của beta, en: Interval for beta}
    ask:
      vi: Tìm khoảng tin cậy 95% của beta, theo phân phối t (Student).
      en: Give the 95% confidence interval for beta, using Student's t distribution.
    symbol: CI_{95}
    formula: beta + {-1, 1} * critical_t * beta_error
    decimals: 3
    cells:
      - {vi: Cận dưới, en: Lower limit}
      - {vi: Cận trên, en: Upper limit}
    hints:
      - vi: Beta của bạn chỉ là một ước lượng. Giá trị thật có thể cách nó mấy lần sai số chuẩn?
        en: Your beta is only an estimate. How many standard errors away might the true one be?
      - vi: Lấy giá trị t hai phía ở mức 5% bằng hàm `T.INV.2T`, với số bậc tự do bằng số quan sát trừ 2.
        en: >-
          Get the two-tailed 5% value of t from `T.INV.2T`, with two degrees of freedom fewer than the number of
          returns.
      - $$\beta \pm t_{c} \times SE_\beta$$
    mistakes:
      - id: one-standard-error
        label: {vi: chỉ cộng trừ một sai số chuẩn, en: went one standard error each way}
        formula: beta + {-1, 1} * beta_error
        say:
          vi: Một sai số chuẩn về mỗi phía chỉ cho độ tin cậy khoảng 68%. Hãy nhân nó với giá trị t tới hạn.
          en: One standard error each way gives only about 68% confidence. Multiply it by the critical t.
      - id: normal-for-t
        label: {vi: "dùng 1,96 thay cho giá trị t", en: used 1.96 in place of t}
        formula: beta + {-1, 1} * 1.96 * beta_error
        say:
          vi: >-
            Gần đúng, nhưng 1,96 là giá trị của phân phối chuẩn. Sai số chuẩn cũng chỉ là ước lượng, nên phân phối t cho
            khoảng rộng hơn một chút.
          en: >-
            Close, but 1.96 belongs to the normal distribution. The standard error is itself an estimate, so t gives a
            slightly wider interval.
      - id: one-tailed-t
        label: {vi: dùng giá trị t một phía, en: used a one-tailed t}
        formula: beta + {-1, 1} * T.INV.2T(10%, months - 2) * beta_error
        say:
          vi: Bạn đã để 5% ở mỗi đuôi, nên đó là khoảng 90%. Hai đuôi cộng lại mới là 5%.
          en: You left 5% in each tail, which makes a 90% interval. The two tails share the 5%.

  - id: beta_reading
    kind: choice
    title: {vi: Đọc khoảng tin cậy, en: Reading the interval}
    ask:
      vi: >-
        Một thành viên hội đồng cho rằng beta thật của FPT là {claimed_beta}. Với độ tin cậy 95%, hồi quy của bạn nói gì
        về ý kiến đó?
      en: >-
        A member of the committee believes that FPT's true beta is {claimed_beta}. With 95% confidence, what does your
        regression say to that?
    formula: IF(claimed_beta < INDEX(beta_interval, 1), "too-low", IF(claimed_beta > INDEX(beta_interval, 2), "too-high", "possible"))
    options:
      - id: too-low
        text: {vi: Số liệu bác bỏ con số đó vì nó quá thấp, en: The data reject that figure as too low}
        why:
          vi: Khác với ước lượng điểm thì chưa đủ để bác bỏ. Con số đó có nằm dưới cả cận dưới không?
          en: To differ from the point estimate is not enough. Is the figure below even the lower limit?
      - id: too-high
        text: {vi: Số liệu bác bỏ con số đó vì nó quá cao, en: The data reject that figure as too high}
        why:
          vi: Khác với ước lượng điểm thì chưa đủ để bác bỏ. Con số đó có nằm trên cả cận trên không?
          en: To differ from the point estimate is not enough. Is the figure above even the upper limit?
      - id: possible
        text: {vi: Số liệu chưa đủ để bác bỏ con số đó, en: The data cannot rule that figure out}
        why:
          vi: Chỉ kết luận như vậy khi con số đó nằm trong khoảng tin cậy. Hãy xem lại hai cận.
          en: That holds only if the figure lies inside the interval. Look at both limits again.
      - id: proved
        text: {vi: Số liệu chứng minh con số đó là đúng, en: The data prove that figure to be right}
        why:
          vi: >-
            Một khoảng tin cậy chứa nhiều giá trị. Nó có thể loại trừ một giá trị, nhưng không chứng minh được giá trị
            nào.
          en: An interval holds many values. It can rule one out, but it cannot prove one.
    explain:
      vi: >-
        Hai cận của khoảng tin cậy là {beta_interval}. Chỉ những giá trị nằm ngoài khoảng đó mới bị bác bỏ, và khoảng
        này rộng đến mức chứa cả beta của thị trường là 1.
      en: >-
        The limits of the interval are {beta_interval}. Only values outside it are rejected, and it is wide enough to
        hold the market's own beta of 1.

  - id: cost_direct
    title: {vi: Chi phí vốn theo cách trực tiếp, en: Direct cost of equity}
    ask:
      vi: Theo CAPM với số liệu Việt Nam, chi phí vốn chủ sở hữu của FPT là bao nhiêu?
      en: By the CAPM on Vietnamese data, what is FPT's cost of equity?
    symbol: r_E^{VN}
    formula: risk_free + beta * market_premium
    unit: percent
    hints:
      - vi: Cổ đông cần được trả cho thời gian chờ đợi và cho rủi ro.
        en: Shareholders need to be paid for waiting and for risk.
      - vi: Bắt đầu từ lãi suất phi rủi ro hôm nay, rồi cộng mức bù thị trường đã nhân với beta.
        en: Start from today's risk-free rate, and add the market premium scaled by beta.
      - $$r_E = r_f + \beta \times RP_{VN}$$
    mistakes:
      - id: market-return-for-premium
        label: {vi: nhân beta với suất sinh lợi thị trường, en: used the market return for the premium}
        formula: risk_free + beta * market_mean
        say:
          vi: >-
            Bạn đã nhân beta với toàn bộ suất sinh lợi thị trường. Beta chỉ nhân với phần vượt trên lãi suất phi rủi ro.
          en: You multiplied beta by the whole market return. It scales only the part above the risk-free rate.
      - id: past-rate-as-base
        label: {vi: xuất phát từ lãi suất bình quân quá khứ, en: started from the past average rate}
        formula: bond_mean + beta * market_premium
        say:
          vi: >-
            Bạn đã xuất phát từ lợi suất bình quân quá khứ. Lịch sử chỉ dùng để đo mức bù, còn nền là lãi suất hôm nay.
          en: >-
            You started from the past average yield. History is only for measuring the premium, and the base is today's
            rate.
      - id: rate-subtracted-twice
        label: {vi: trừ lãi suất phi rủi ro khỏi mức bù, en: took the risk-free rate off the premium}
        formula: risk_free + beta * (market_premium - risk_free)
        say:
          vi: Mức bù đã là phần vượt trên trái phiếu rồi. Bạn lại trừ lãi suất phi rủi ro thêm lần nữa.
          en: The premium is already the excess over bonds. You took the risk-free rate off it a second time.
      - id: risk-free-left-out
        label: {vi: bỏ sót lãi suất phi rủi ro, en: left out the risk-free rate}
        formula: beta * market_premium
        say:
          vi: Đó mới là phần trả cho rủi ro. Ngay cả khi không có rủi ro, cổ đông vẫn đòi một suất sinh lợi.
          en: That is only the pay for risk. Shareholders would want a return even if there were none.

  - id: us_premium
    section: {vi: "Cách gián tiếp: đi vòng qua Hoa Kỳ", en: "The indirect method: by way of the United States"}
    intro:
      vi: >-
        Bây giờ hãy hỏi một công ty giống FPT sẽ phải trả bao nhiêu ở Hoa Kỳ, rồi đưa kết quả về Việt Nam. Ở cách này
        quỹ luôn dùng các lãi suất kỳ hạn một năm.
      en: >-
        Now ask what a firm like FPT would pay in the United States, and bring the result home. In this method the fund
        always uses one-year rates.
    title: {vi: Mức bù rủi ro của Hoa Kỳ, en: US risk premium}
    ask:
      vi: >-
        Trong giai đoạn {us_first_year}–2010, theo trung bình cộng, cổ phiếu Hoa Kỳ sinh lợi cao hơn trái phiếu Kho bạc
        10 năm bao nhiêu?
      en: >-
        Over {us_first_year}–2010, by arithmetic means, how much more did US stocks return than 10-year Treasury bonds?
    symbol: RP_{US}
    formula: AVERAGE(america.stocks) - AVERAGE(america.bonds)
    unit: percent
    hints:
      - vi: Bạn đã làm việc này cho Việt Nam. Lần này là hai cột nào?
        en: You have done this for Vietnam. Which two columns is it this time?
      - vi: Lấy trung bình cộng từng cột trên mọi năm trong bảng, rồi trừ cho nhau.
        en: Take each column's arithmetic mean over all the years shown, and subtract.
      - $$RP_{US} = \bar{R}_{US} - \bar{R}_{10}$$
    mistakes:
      - id: premium-over-bills
        label: {vi: đo mức bù so với tín phiếu, en: measured the premium over bills}
        formula: AVERAGE(america.stocks) - AVERAGE(america.bills)
        say:
          vi: Đó là mức bù so với tín phiếu. Câu hỏi cần mức bù so với trái phiếu 10 năm.
          en: That is the premium over bills. The one over 10-year bonds is wanted.
      - id: us-geometric-means
        label: {vi: dùng trung bình nhân, en: used geometric means}
        formula: GEOMEAN(1 + america.stocks) - GEOMEAN(1 + america.bonds)
        say:
          vi: Bạn đã dùng trung bình nhân. Hãy dùng trung bình cộng, như với Việt Nam, để hai cách so được với nhau.
          en: You used geometric means. Use arithmetic ones, as for Vietnam, so that the two methods can be compared.
      - id: us-return-for-premium
        label: {vi: lấy suất sinh lợi cổ phiếu làm mức bù, en: gave the stock return for the premium}
        formula: AVERAGE(america.stocks)
        say:
          vi: Đó là toàn bộ suất sinh lợi của cổ phiếu. Mức bù chỉ là phần cao hơn trái phiếu.
          en: That is the whole return on stocks. The premium is only what they earned above bonds.
      - id: us-todays-rate
        label: {vi: trừ lãi suất hôm nay khỏi suất sinh lợi quá khứ, en: took today's US rate from the past return}
        formula: AVERAGE(america.stocks) - us_risk_free
        say:
          vi: Bạn đã trừ lãi suất hôm nay. Cổ phiếu và trái phiếu phải được so trong cùng những năm.
          en: You subtracted today's rate. Stocks and bonds must be compared over the same years.

  - id: segment_weights
    title: {vi: Trọng số các lĩnh vực, en: Segment weights}
    ask:
      vi: >-
        Coi FPT chỉ gồm bốn lĩnh vực có ngành tương ứng ở Hoa Kỳ. Mỗi lĩnh vực có trọng số bao nhiêu theo lợi nhuận
        trước thuế?
      en: >-
        Treat FPT as made up of only the four segments that have a matching US industry. What is each one's weight by
        pre-tax profit?
    symbol: w
    formula: main_profits / SUM(main_profits)
    unit: percent
    cells:
      - {vi: Phần mềm, en: Software}
      - {vi: Viễn thông, en: Telecoms}
      - {vi: Thương mại, en: Trading}
      - {vi: Giáo dục, en: Education}
    hints:
      - {vi: "Bốn trọng số phải cộng lại bằng bao nhiêu?", en: "What must the four weights add up to?"}
      - vi: Bỏ hai dòng không có ngành tương ứng ra khỏi cả tử số lẫn mẫu số.
        en: Leave the two rows with no matching industry out of the total as well.
      - $$w_i = \dfrac{\pi_i}{\pi_1 + \pi_2 + \pi_3 + \pi_4}$$
    mistakes:
      - id: weights-over-all-profit
        label: {vi: chia cho lợi nhuận của cả sáu lĩnh vực, en: divided by all six segments' profit}
        formula: main_profits / SUM(segments.profit)
        say:
          vi: >-
            Bạn đã chia cho lợi nhuận của cả tập đoàn, nên tổng trọng số chưa đủ 100%. Làm vậy là ngầm gán beta bằng 0
            cho phần còn lại.
          en: >-
            You divided by the whole group's profit, so the weights fall short of 100%. That quietly gives the rest a
            beta of zero.

  - id: industry_beta
    title: {vi: Beta theo ngành, en: Industry beta}
    ask:
      vi: Từ beta của bốn ngành tương ứng ở Hoa Kỳ, beta của FPT là bao nhiêu?
      en: From the betas of the four matching US industries, what is FPT's beta?
    symbol: \beta_{US}
    formula: SUMPRODUCT(segment_weights, segment_betas)
    decimals: 3
    hints:
      - vi: Một tập đoàn giống như một danh mục gồm các lĩnh vực của nó.
        en: A group is like a portfolio of its segments.
      - vi: >-
          Tra beta của từng ngành được nêu trong bảng lĩnh vực. Beta của danh mục là bình quân gia quyền của các beta
          đó.
        en: >-
          Look up the beta of each industry named in the segment exhibit. A portfolio's beta is their weighted average.
      - $$\beta_{US} = \sum_{i=1}^{4} w_i \beta_i$$
    mistakes:
      - id: unweighted-beta
        label: {vi: lấy trung bình beta không có trọng số, en: averaged the betas without weights}
        formula: AVERAGE(segment_betas)
        say:
          vi: Bạn đã coi bốn lĩnh vực lớn như nhau. Lĩnh vực đóng góp nhiều lợi nhuận hơn phải có trọng số lớn hơn.
          en: You treated the four segments as equal. One that brings more of the profit must count for more.
      - id: software-alone
        label: {vi: chỉ dùng beta ngành phần mềm, en: used the software beta alone}
        formula: INDEX(segment_betas, 1)
        say:
          vi: Đó là beta của riêng ngành phần mềm. FPT còn ba lĩnh vực lớn khác với mức rủi ro khác.
          en: That is the beta of software alone. FPT has three other main segments, with other risks.

  - id: us_cost
    title: {vi: Chi phí vốn tại Hoa Kỳ, en: Cost of equity in the US}
    ask:
      vi: >-
        Một công ty như FPT, nếu hoạt động ở Hoa Kỳ, có chi phí vốn chủ sở hữu bằng USD là bao nhiêu? Dùng tín phiếu Kho
        bạc một năm làm tài sản phi rủi ro.
      en: >-
        What would the cost of equity be, in dollars, for a firm like FPT in the United States? Take the one-year
        Treasury bill as risk-free.
    symbol: r_E^{US}
    formula: us_risk_free + industry_beta * us_premium
    unit: percent
    hints:
      - {vi: "Vẫn là CAPM, nhưng của thị trường nào?", en: "It is the CAPM again, but for which market?"}
      - vi: Cả ba con số đều lấy từ Hoa Kỳ. Lãi suất tín phiếu nằm trong bảng các lãi suất khác.
        en: All three figures come from the United States. The bill rate is in the exhibit of other rates.
      - $$r_E^{US} = r_f^{US} + \beta_{US} \times RP_{US}$$
    mistakes:
      - id: vietnamese-rate-in-us-cost
        label: {vi: dùng lãi suất phi rủi ro của Việt Nam, en: used Vietnam's risk-free rate}
        formula: risk_free + industry_beta * us_premium
        say:
          vi: Bạn đã dùng lãi suất tiền đồng. Bước này hoàn toàn bằng USD, và phần của Việt Nam sẽ được cộng sau.
          en: You used a dong interest rate. This step is all in dollars, and Vietnam comes in later.
      - id: regression-beta-in-us-cost
        label: {vi: dùng beta hồi quy theo VN-Index, en: used the regression beta}
        formula: us_risk_free + beta * us_premium
        say:
          vi: Beta đó được đo theo VN-Index. Mức bù của Hoa Kỳ phải đi với beta đo theo thị trường Hoa Kỳ.
          en: That beta was measured against the VN-Index. A US premium needs a beta measured against the US market.
      - id: us-rate-left-out
        label: {vi: bỏ sót lãi suất phi rủi ro của Hoa Kỳ, en: left out the US risk-free rate}
        formula: industry_beta * us_premium
        say:
          vi: Bạn chưa cộng lãi suất phi rủi ro. Nó rất thấp vào năm 2011, nhưng không bằng 0.
          en: The risk-free rate is missing. It was very low in 2011, but it was not zero.

  - id: country_premium
    title: {vi: Mức bù rủi ro quốc gia, en: Country premium}
    ask:
      vi: Với hạng tín nhiệm {rating}, mức bù rủi ro quốc gia của Việt Nam, đo bằng chênh lệch lợi suất, là bao nhiêu?
      en: At a rating of {rating}, what is Vietnam's country risk premium, measured by the default spread?
    symbol: RP_c
    formula: spread / 10000
    unit: percent
    hints:
      - vi: Một chính phủ có hạng này phải trả cao hơn chính phủ Hoa Kỳ bao nhiêu khi vay USD?
        en: How much more than the US does a government with this rating pay to borrow dollars?
      - vi: Tra đúng hạng trong bảng chênh lệch lợi suất. Chú ý B, Ba và Baa là ba nhóm khác nhau.
        en: Find the rating in the exhibit of spreads. Note that B, Ba and Baa are three different groups.
      - vi: $$RP_c = \dfrac{s_{bp}}{10\,000}$$, vì 100 điểm cơ bản là 1%.
        en: $$RP_c = \dfrac{s_{bp}}{10\,000}$$, since 100 basis points make 1%.
    mistakes:
      - id: rating-group-too-high
        label: {vi: tra nhầm sang nhóm hạng cao hơn, en: read the rating group above}
        formula: INDEX(spreads.spread, MATCH(rating, spreads.rating, 0) - 3) / 10000
        say:
          vi: Hạng bạn tra có thừa một chữ "a", nên thuộc nhóm an toàn hơn. Hãy tìm đúng {rating}.
          en: The rating you read has one "a" too many, which puts it in a safer group. Look for exactly {rating}.
      - id: basis-points-as-tenths
        label: {vi: coi 10 điểm cơ bản là 1%, en: took ten basis points for one percent}
        formula: spread / 1000
        say:
          vi: Một điểm cơ bản là một phần trăm của 1%, không phải một phần mười.
          en: A basis point is a hundredth of one percent, and not a tenth.

  - id: currency_premium
    title: {vi: Mức bù rủi ro tiền tệ, en: Currency premium}
    ask:
      vi: >-
        Đo mức bù rủi ro tiền tệ bằng hiệu số giữa lãi suất tiền gửi một năm bằng VND và bằng USD tại cùng một ngân
        hàng. Mức bù đó là bao nhiêu?
      en: >-
        Measure the currency premium as the difference between one-year deposit rates in dong and in dollars at the same
        bank. What is it?
    symbol: RP_e
    formula: vnd_deposit - usd_deposit
    unit: percent
    hints:
      - vi: Vì sao cùng một ngân hàng lại trả hai mức lãi khác nhau cho hai đồng tiền?
        en: Why does one bank pay different rates on two currencies?
      - vi: >-
          Cùng ngân hàng và cùng kỳ hạn thì rủi ro tín dụng như nhau, nên phần chênh lệch là để bù cho khả năng tiền
          đồng mất giá.
        en: With the same bank and tenor the credit risk is the same, so the gap pays for the dong's likely fall.
      - $$RP_e = i_{VND} - i_{USD}$$
    mistakes:
      - id: brokers-deposit-rate
        label: {vi: dùng lãi suất tiền gửi của công ty chứng khoán, en: used the broker's deposit rate}
        formula: market_deposit - usd_deposit
        say:
          vi: >-
            Bạn đã dùng mức lãi suất thị trường do công ty chứng khoán đưa ra. Hai lãi suất phải của cùng một ngân hàng,
            để chỉ còn đồng tiền là khác nhau.
          en: >-
            You used the broker's market figure. Both rates must come from one bank, so that only the currency differs.
      - id: against-us-bill
        label: {vi: so với tín phiếu Hoa Kỳ, en: compared with the US bill}
        formula: vnd_deposit - us_risk_free
        say:
          vi: >-
            So với tín phiếu Hoa Kỳ thì chênh lệch gồm cả rủi ro quốc gia, vốn đã được tính riêng. Hãy so với USD gửi
            tại Việt Nam.
          en: >-
            The gap to a US bill holds country risk too, which is counted separately. Compare with dollars deposited in
            Vietnam.
      - id: parity-ratio
        label: {vi: dùng tỷ số thay cho hiệu số, en: used the ratio of the rates}
        formula: (1 + vnd_deposit) / (1 + usd_deposit) - 1
        say:
          vi: >-
            Đó là dạng tỷ số của ngang bằng lãi suất, dùng khi các mức bù được nhân với nhau. Ở đây chúng được cộng, nên
            hãy lấy hiệu số.
          en: >-
            That is the ratio form of interest parity, for premiums that are compounded. Here they are added, so take
            the plain difference.

  - id: cost_indirect
    title: {vi: Chi phí vốn theo cách gián tiếp, en: Indirect cost of equity}
    ask:
      vi: >-
        Cộng nguyên các mức bù của Việt Nam vào kết quả ở Hoa Kỳ, chi phí vốn chủ sở hữu của FPT bằng tiền đồng là bao
        nhiêu?
      en: With Vietnam's premiums added in full to the US result, what is FPT's cost of equity in dong?
    symbol: r_E
    formula: us_cost + country_premium + currency_premium
    unit: percent
    hints:
      - vi: FPT khác công ty tương tự ở Hoa Kỳ ở hai điểm nào?
        en: In which two ways does FPT differ from its US twin?
      - vi: >-
          Một mức bù đưa công ty về Việt Nam nhưng vẫn tính bằng USD. Mức bù kia đổi suất sinh lợi từ USD sang tiền
          đồng.
        en: One premium moves the firm to Vietnam, still in dollars. The other turns a dollar return into a dong return.
      - $$r_E = r_E^{US} + RP_c + RP_e$$
    mistakes:
      - id: currency-left-out
        label: {vi: bỏ sót mức bù tiền tệ, en: left out the currency premium}
        formula: us_cost + country_premium
        say:
          vi: >-
            Đó vẫn là suất sinh lợi bằng USD. Ngân lưu của FPT là tiền đồng, nên suất chiết khấu cũng phải bằng tiền
            đồng.
          en: That is still a return in dollars. FPT's cash flows are in dong, so its discount rate must be too.
      - id: country-left-out
        label: {vi: bỏ sót mức bù quốc gia, en: left out the country premium}
        formula: us_cost + currency_premium
        say:
          vi: >-
            Bạn đã đổi đồng tiền nhưng công ty vẫn ở Hoa Kỳ. Hai lãi suất tiền gửi đều ở Việt Nam, nên hiệu số của chúng
            không chứa rủi ro quốc gia.
          en: >-
            You changed the currency but left the firm in America. Both deposits are in Vietnam, so their gap holds no
            country risk.
      - id: country-times-beta
        label: {vi: nhân mức bù quốc gia với beta, en: scaled the country premium by beta}
        formula: us_cost + industry_beta * country_premium + currency_premium
        say:
          vi: >-
            Có tài liệu nhân mức bù quốc gia với beta. Cách của quỹ coi mọi công ty chịu rủi ro quốc gia như nhau, nên
            cộng nguyên mức bù.
          en: >-
            Some authors do scale the country premium by beta. The fund's method has every firm bear it equally, so it
            is added as it is.

  - id: higher_valuation
    kind: choice
    section: {vi: Nhận định, en: Judgement}
    title: {vi: Tác động lên định giá, en: Effect on the valuation}
    ask:
      vi: >-
        Quỹ chiết khấu cùng một dự báo cổ tức của FPT theo từng kết quả của bạn. Cách nào cho giá trị cổ phiếu cao hơn?
      en: >-
        The fund discounts one forecast of FPT's dividends at each of your two results. Which gives the higher share
        value?
    formula: IF(cost_direct > cost_indirect, "indirect", "direct")
    options:
      - id: direct
        text: {vi: Chi phí vốn theo cách trực tiếp, en: The direct cost of equity}
        why:
          vi: >-
            Suất chiết khấu nằm ở mẫu số. Đòi suất sinh lợi cao hơn từ cùng một dòng cổ tức nghĩa là chỉ chịu trả giá
            thấp hơn.
          en: The discount rate is in the denominator. To demand more from the same dividends is to offer less for them.
      - id: indirect
        text: {vi: Chi phí vốn theo cách gián tiếp, en: The indirect cost of equity}
        why:
          vi: Hãy so lại hai kết quả của bạn. Suất chiết khấu cao hơn làm hiện giá thấp đi.
          en: Compare your two results again. A higher discount rate makes a present value smaller.
      - id: same
        text: {vi: Hai cách cho cùng một giá trị, en: Both give the same value}
        why:
          vi: Cổ tức như nhau, nhưng hiện giá của chúng phụ thuộc vào suất chiết khấu.
          en: The dividends are the same, but their present value depends on the discount rate.
    explain:
      vi: >-
        Suất chiết khấu càng cao thì định giá càng thấp. Cách trực tiếp cho {cost_direct} và cách gián tiếp cho
        {cost_indirect}.
      en: >-
        The higher the discount rate, the lower the valuation. The direct method gives {cost_direct} and the indirect
        one {cost_indirect}.

  - id: why_tenor
    kind: choice
    title: {vi: Chọn kỳ hạn, en: Choosing the tenor}
    ask:
      vi: Vì sao kỳ hạn của trái phiếu lại quan trọng khi chọn lãi suất phi rủi ro?
      en: Why does the bond's tenor matter when you choose a risk-free rate?
    show: 4
    options:
      - id: known-at-horizon
        right: true
        text:
          vi: Chỉ khi đáo hạn đúng lúc cần tiền, suất sinh lợi mới được biết trước
          en: The return is sure only if the bond matures when the cash is needed
      - id: price-and-reinvestment
        right: true
        text:
          vi: Kỳ hạn quá dài thì có rủi ro giá, còn quá ngắn thì có rủi ro tái đầu tư
          en: Too long a bond has price risk, and too short a one has reinvestment risk
      - id: shortest-is-safest
        text:
          vi: Kỳ hạn càng ngắn thì càng an toàn, bất kể khoản đầu tư kéo dài bao lâu
          en: The shorter the bond the safer it is, however long the investment lasts
        why:
          vi: >-
            Trái phiếu ngắn phải được tái đầu tư ở một lãi suất chưa biết, nên không phi rủi ro với người đầu tư dài
            hơn.
          en: A short bond must be rolled over at an unknown rate, so it is not risk-free over a longer horizon.
      - id: highest-is-prudent
        text:
          vi: Kỳ hạn dài có lợi suất cao nhất, nên cho ra ước lượng thận trọng nhất
          en: The longest bond has the highest yield, and so gives the safest estimate
        why:
          vi: Mục tiêu là đo đúng chi phí cơ hội. Một suất chiết khấu cao quá mức sẽ loại bỏ cả những khoản đầu tư tốt.
          en: The aim is the true opportunity cost. A rate that is too high turns good investments away.
      - id: tenor-sets-beta
        text:
          vi: Kỳ hạn trái phiếu phải bằng độ dài của mẫu dùng để hồi quy beta
          en: The tenor has to equal the length of the sample that gave the beta
        why:
          vi: Mẫu hồi quy nhìn về quá khứ. Lãi suất phi rủi ro thuộc về khoảng thời gian sắp tới mà quỹ bỏ vốn.
          en: The sample looks back. The risk-free rate belongs to the time ahead for which the money is invested.
      - id: removes-inflation
        text:
          vi: Chọn đúng kỳ hạn thì lợi suất sẽ không còn chịu ảnh hưởng của lạm phát
          en: With the right tenor, the bond's return is no longer touched by inflation
        why:
          vi: Lợi suất ở mọi kỳ hạn đều là danh nghĩa. Đúng kỳ hạn chỉ cố định được số tiền, không cố định được sức mua.
          en: Yields at every tenor are nominal. The right tenor fixes the sum of money, and not what it buys.
    explain:
      vi: >-
        Trái phiếu chỉ phi rủi ro khi được giữ đến đáo hạn và không phải tái đầu tư, nên kỳ hạn phải khớp với thời hạn
        đầu tư.
      en: >-
        A bond is risk-free only if it is held to maturity and need not be rolled over, so its tenor must match the
        horizon.

  - id: weak_beta
    kind: choices
    title: {vi: Điểm yếu của beta trực tiếp, en: Why a direct beta is weak}
    ask:
      vi: Những lý do nào khiến beta hồi quy trực tiếp kém tin cậy ở Việt Nam năm 2011?
      en: Which of these make a directly regressed beta unreliable in the Vietnam of 2011?
    show: 5
    options:
      - id: narrow-index
        right: true
        text:
          vi: VN-Index do vài mã lớn chi phối, không đại diện cho nền kinh tế
          en: The VN-Index is a few large shares, not a picture of the economy
        why:
          vi: >-
            Beta phải được đo theo một danh mục đa dạng. Với một chỉ số hẹp, cổ phiếu lớn phần nào được hồi quy theo
            chính nó.
          en: >-
            Beta should be measured against a broad portfolio. In a narrow index, a large share is partly regressed on
            itself.
      - id: short-listing
        right: true
        text:
          vi: Nhiều công ty mới niêm yết vài năm, hoặc chưa hề niêm yết
          en: Many firms have been listed only a few years, or not at all
        why:
          vi: Ít quan sát thì sai số chuẩn lớn, còn chưa niêm yết thì không có gì để hồi quy.
          en: Few returns mean a wide interval, and an unlisted firm has none to regress.
      - id: thin-trading
        right: true
        text:
          vi: Nhiều cổ phiếu ít giao dịch, nên giá phản ứng chậm hơn thị trường
          en: Many shares trade thinly, so their prices lag behind the market
        why:
          vi: Giá đứng yên vì không có giao dịch làm giảm hiệp phương sai với thị trường và kéo beta về 0.
          en: A price that stands still for want of trades lowers the covariance and pulls beta towards zero.
      - id: price-limits
        right: true
        text:
          vi: Biên độ dao động giá hằng ngày khiến giá không phản ánh kịp thông tin
          en: Daily price limits keep prices from taking in the news at once
        why:
          vi: Khi giá chạm trần hay sàn, suất sinh lợi quan sát được không còn là suất sinh lợi mà thị trường muốn.
          en: When a price hits its limit, the return you observe is not the one that the market wanted.
      - id: beta-above-one
        text:
          vi: Một số cổ phiếu có beta lớn hơn 1, điều mà CAPM không cho phép
          en: Some shares have a beta above 1, which the CAPM does not allow
        why:
          vi: Beta bình quân của thị trường bằng 1, nên đương nhiên có cổ phiếu cao hơn và có cổ phiếu thấp hơn.
          en: The market's average beta is 1, so some shares must be above it and some below.
      - id: prices-in-dong
        text:
          vi: Giá được niêm yết bằng tiền đồng, trong khi beta phải được đo bằng USD
          en: Prices are quoted in dong, whereas a beta has to be measured in dollars
        why:
          vi: Beta không có đơn vị. Chỉ cần cổ phiếu và chỉ số được tính bằng cùng một đồng tiền.
          en: Beta has no unit. It is enough that the share and the index are in the same currency.
      - id: bonus-shares
        text:
          vi: Cổ phiếu thưởng khiến không thể tính được suất sinh lợi của cổ đông
          en: Bonus issues make it impossible to work out a shareholder's return
        why:
          vi: >-
            Có thể điều chỉnh chính xác cho cổ phiếu thưởng. Đó là việc phải làm cẩn thận, không phải điểm yếu của số
            liệu.
          en: Bonus shares can be adjusted for exactly. They call for care, and are no weakness of the data.
      - id: negative-months
        text:
          vi: Mẫu có tháng lỗ, mà hồi quy cần suất sinh lợi dương
          en: The sample has many losing months, and a regression needs gains
        why:
          vi: Tháng giảm cũng cho biết cổ phiếu đi theo thị trường ra sao, chẳng kém gì tháng tăng.
          en: A falling month says as much as a rising one about how a share follows the market.

  - id: indirect_limits
    kind: choices
    title: {vi: Điểm yếu của cách gián tiếp, en: Where the indirect method is weak}
    ask:
      vi: Những phê bình nào đúng với cách gián tiếp như bạn vừa làm?
      en: Which criticisms are fair to the indirect method, as you have just used it?
    show: 5
    options:
      - id: leverage
        right: true
        text:
          vi: Nó bỏ qua khác biệt về đòn bẩy tài chính giữa FPT và các công ty Hoa Kỳ
          en: It ignores any difference in leverage between FPT and the firms in the US
        why:
          vi: Beta của vốn chủ sở hữu tăng theo nợ. Lẽ ra phải bỏ đòn bẩy của ngành rồi áp lại đòn bẩy của FPT.
          en: An equity beta rises with debt. The industry's leverage should be taken out and FPT's put in.
      - id: tax
        right: true
        text:
          vi: Nó bỏ qua khác biệt về thuế doanh nghiệp giữa hai nước
          en: It ignores how corporate tax differs in the two countries
        why:
          vi: Thuế suất quyết định nợ làm beta tăng bao nhiêu, và bạn đã dùng nguyên beta của Hoa Kỳ.
          en: The tax rate governs how much debt adds to beta, and you took the US betas as they stood.
      - id: tenor-mismatch
        right: true
        text:
          vi: Nó ghép lãi suất ngắn hạn với mức bù đo trên trái phiếu dài hạn
          en: It pairs a short-term rate with a premium measured over long bonds
        why:
          vi: Nền là tín phiếu một năm, còn mức bù được đo so với trái phiếu 10 năm, nên phần bù kỳ hạn bị bỏ sót.
          en: The base is a one-year bill while the premium is over 10-year bonds, so the term premium drops out.
      - id: needs-listing
        text:
          vi: Nó chỉ dùng được cho những công ty đã có lịch sử giá cổ phiếu đủ dài
          en: It works only for a firm with a long enough history of share prices
        why:
          vi: Cách này không dùng đến giá cổ phiếu FPT. Đó chính là ưu điểm của nó với công ty chưa niêm yết.
          en: It never used FPT's share price. That is just why it suits unlisted firms.
      - id: dollar-rate
        text:
          vi: Nó cho ra suất sinh lợi bằng USD, không dùng được cho ngân lưu tiền đồng
          en: It ends in a dollar return, which cannot be used on cash flows in dong
        why:
          vi: Mức bù tiền tệ đã đổi suất sinh lợi từ USD sang tiền đồng.
          en: The currency premium has turned the dollar return into a dong return.
      - id: one-industry
        text:
          vi: Nó coi như toàn bộ FPT chỉ kinh doanh trong một ngành duy nhất
          en: It treats all of FPT as if it were in a single industry
        why:
          vi: Bạn đã lấy bình quân gia quyền beta của bốn ngành.
          en: You took a weighted average of four industries' betas.
      - id: no-country-risk
        text:
          vi: Nó coi đầu tư ở Việt Nam cũng an toàn như đầu tư ở Hoa Kỳ
          en: It takes investing in Vietnam to be as safe as in the United States
        why:
          vi: Mức bù rủi ro quốc gia được cộng vào chính là để tính đến khác biệt này.
          en: The country premium is added for exactly this difference.

  - id: recommendation
    kind: reflection
    title: {vi: Khuyến nghị, en: Recommendation}
    marks: 3
    ask:
      vi: >-
        Viết 5 đến 8 câu gửi hội đồng đầu tư. Bạn đề nghị dùng chi phí vốn chủ sở hữu nào cho FPT? Vì sao hai cách cho
        kết quả khác nhau, và điều gì có thể khiến bạn đổi ý?
      en: >-
        Write five to eight sentences to the investment committee. What cost of equity do you recommend for FPT? Why do
        the two methods differ, and what would change your mind?
    explain:
      vi: >-
        Một câu trả lời tốt chọn một con số hoặc một khoảng hẹp và bảo vệ nó, thay vì chỉ lấy trung bình của
        {cost_direct} và {cost_indirect}. Nó nhận ra hai beta khá gần nhau ({beta} và {industry_beta}), nên khác biệt
        chủ yếu đến từ mức bù thị trường, vốn được đo trên vài năm rất biến động ở Việt Nam. Nó nêu ít nhất một điểm yếu
        của mỗi cách, nói rõ suất chiết khấu cao hơn làm định giá thấp đi, và đề nghị định giá ở cả hai mức để xem quyết
        định mua có thay đổi không.
      en: >-
        A good answer picks a figure or a narrow range and defends it, and does not merely average {cost_direct} and
        {cost_indirect}. It sees that the two betas are close ({beta} and {industry_beta}), so that the gap comes mainly
        from the market premium, which in Vietnam rests on a few wild years. It names at least one weakness of each
        method, says that a higher rate lowers the valuation, and proposes valuing at both rates to see whether the
        decision to buy changes.

charts:
  - id: regression
    after: beta
    needs: [plain_return, dividend_return, bonus_return]
    title: {vi: Suất sinh lợi tháng của FPT theo VN-Index, en: FPT's monthly returns against the VN-Index's}
    note:
      vi: >-
        Mỗi điểm là một tháng. Độ dốc của đường thẳng là beta, còn khoảng cách tới đường thẳng là rủi ro riêng của FPT.
      en: Each point is a month. The slope of the line is beta, and the distance from it is FPT's own risk.
    x: {label: VN-Index, unit: percent, values: index_returns}
    y: {label: FPT, unit: percent}
    series:
      - label: {vi: Các tháng, en: Months}
        type: scatter
        y: fpt_returns
      - label: {vi: Đường hồi quy, en: Fitted line}
        type: line
        x: HSTACK(MIN(index_returns), MAX(index_returns))
        y: INTERCEPT(fpt_returns, index_returns) + beta * HSTACK(MIN(index_returns), MAX(index_returns))
  - id: build_ups
    after: cost_indirect
    needs: [cost_direct, us_cost]
    title: {vi: Hai cách dựng chi phí vốn chủ sở hữu, en: Two ways to build the cost of equity}
    note:
      vi: >-
        Lãi suất phi rủi ro bằng tiền đồng đã chứa sẵn những gì mà cách gián tiếp phải cộng riêng cho quốc gia và tiền
        tệ.
      en: The dong risk-free rate already holds what the indirect method has to add for country and currency.
    x:
      label: {vi: Cách ước lượng, en: Method}
      categories:
        - {vi: Trực tiếp, en: Direct}
        - {vi: Gián tiếp, en: Indirect}
    y:
      label: {vi: Chi phí vốn chủ sở hữu, en: Cost of equity}
      unit: percent
    series:
      - label: {vi: Lãi suất phi rủi ro, en: Risk-free rate}
        type: bar
        stack: true
        y: [risk_free, us_risk_free]
      - label: {vi: Quốc gia, en: Country}
        type: bar
        stack: true
        y: country_premium * {0, 1}
      - label: {vi: Tiền tệ, en: Currency}
        type: bar
        stack: true
        y: currency_premium * {0, 1}
      - label: {vi: Beta × mức bù thị trường, en: Beta × market premium}
        type: bar
        stack: true
        y: [beta * market_premium, industry_beta * us_premium]

lesson:
  vi: |-
    Cùng một công ty và cùng một mô hình cho ra {cost_direct} hoặc {cost_indirect}. Hai beta không cách nhau bao nhiêu.
    Khác biệt chủ yếu nằm ở mức bù rủi ro thị trường, {market_premium} từ một lịch sử ngắn và đầy biến động của Việt Nam
    so với {us_premium} từ nhiều thập niên của Hoa Kỳ.

    Cách trực tiếp dùng đúng thị trường nhưng thiếu số liệu tốt. Cách gián tiếp có số liệu tốt nhưng của một thị trường
    khác. **Chi phí vốn là một ước lượng, không phải một con số tra bảng.** Hãy nêu rõ giả định, giữ cho kỳ hạn và đồng
    tiền nhất quán, và kiểm tra xem quyết định có đứng vững ở cả hai mức không.
  en: |-
    One firm and one model give {cost_direct} or {cost_indirect}. The two betas are not far apart. The gap lies mainly
    in the market premium: {market_premium} from Vietnam's short and stormy history, against {us_premium} from many
    decades in the United States.

    The direct method has the right market and poor data. The indirect one has good data from another market. **A cost
    of equity is an estimate, not a figure to look up.** State your assumptions, keep tenor and currency consistent, and
    test whether the decision stands at both rates.
