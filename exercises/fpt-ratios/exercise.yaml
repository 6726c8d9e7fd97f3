format: 1
title: {vi: Đọc FPT qua các tỷ số tài chính, en: Reading FPT through its ratios}
topic: share-analysis
order: 30
minutes: 45
teaches:
  vi: Các tỷ số thanh toán, sinh lợi, cơ cấu vốn, hoạt động và giá thị trường, tính từ một báo cáo hợp nhất thật.
  en: Ratios of liquidity, profitability, structure, efficiency and market value, from real consolidated statements.
source:
  vi: >-
    Báo cáo tài chính của FPT và CafeF, theo tình huống CV07-31-31.0 (2011) của Chương trình Giảng dạy Kinh tế
    Fulbright. Giá 54.000 đ là giá cuối tháng 2/2011; các mức giá khác, cổ tức dự kiến và tiêu chí sàng lọc là giả định.
  en: >-
    FPT's statements and CafeF, as given in the Fulbright Economics Teaching Program's case CV07-31-31.0 (2011). The
    price of 54,000 đ is that of the end of February 2011; other prices, the expected dividend and the screen are
    assumed.

given:
  report_year:
    label: {vi: Năm cần phân tích, en: Year to analyse}
    symbol: y
    value: 2010
    unit: year
    vary: {from: 2007, to: 2010, step: 1}
  price:
    label: {vi: Giá mua đang cân nhắc, en: Price under consideration}
    symbol: P
    value: 54000
    unit: vnd
    vary: {from: 45000, to: 85000, step: 500}
  dividend:
    label: {vi: Cổ tức tiền mặt dự kiến mỗi năm, en: Expected yearly cash dividend}
    symbol: D
    value: 1500
    unit: vnd
    vary: {from: 1000, to: 3500, step: 100}
  par_value:
    label: {vi: Mệnh giá, en: Par value}
    symbol: F
    value: 10000
    unit: vnd
  least_current_ratio:
    label: {vi: Tỷ số thanh toán hiện hành tối thiểu của quỹ, en: The fund's lowest current ratio}
    symbol: CR_{min}
    value: 1.5
    unit: times
  highest_pe:
    label: {vi: P/E tối đa của quỹ, en: The fund's highest P/E}
    symbol: PE_{max}
    value: 10
    unit: times
  # The statements' rows for the chosen year. Finding them is the student's work, so they are hidden.
  sales:
    label: {vi: Doanh thu thuần, en: Net revenue}
    symbol: S
    formula: INDEX(CHOOSE(report_year - 2006, income.year_2007, income.year_2008, income.year_2009, income.year_2010), 1)
    unit: vnd_billion
    decimals: 1
    hidden: true
  gross_profit:
    label: {vi: Lợi nhuận gộp, en: Gross profit}
    symbol: GP
    formula: INDEX(CHOOSE(report_year - 2006, income.year_2007, income.year_2008, income.year_2009, income.year_2010), 2)
    unit: vnd_billion
    decimals: 1
    hidden: true
  financial_expenses:
    label: {vi: Chi phí tài chính, en: Financial expenses}
    symbol: FE
    formula: INDEX(CHOOSE(report_year - 2006, income.year_2007, income.year_2008, income.year_2009, income.year_2010), 4)
    unit: vnd_billion
    decimals: 1
    hidden: true
  operating_profit:
    label: {vi: Lợi nhuận thuần từ hoạt động kinh doanh, en: Operating profit}
    symbol: OP
    formula: INDEX(CHOOSE(report_year - 2006, income.year_2007, income.year_2008, income.year_2009, income.year_2010), 7)
    unit: vnd_billion
    decimals: 1
    hidden: true
  pretax_profit:
    label: {vi: Lợi nhuận trước thuế, en: Profit before tax}
    symbol: EBT
    formula: INDEX(CHOOSE(report_year - 2006, income.year_2007, income.year_2008, income.year_2009, income.year_2010), 12)
    unit: vnd_billion
    decimals: 1
    hidden: true
  net_profit:
    label: {vi: Lợi nhuận sau thuế hợp nhất, en: Consolidated profit after tax}
    symbol: NI
    formula: INDEX(CHOOSE(report_year - 2006, income.year_2007, income.year_2008, income.year_2009, income.year_2010), 15)
    unit: vnd_billion
    decimals: 1
    hidden: true
  parent_profit:
    label: {vi: Lợi nhuận của cổ đông công ty mẹ, en: Profit of the parent's shareholders}
    symbol: NI_p
    formula: INDEX(CHOOSE(report_year - 2006, income.year_2007, income.year_2008, income.year_2009, income.year_2010), 17)
    unit: vnd_billion
    decimals: 1
    hidden: true
  eps:
    label: {vi: Lãi cơ bản trên cổ phiếu, en: Basic earnings per share}
    symbol: EPS
    formula: INDEX(CHOOSE(report_year - 2006, income.year_2007, income.year_2008, income.year_2009, income.year_2010), 18)
    unit: vnd
    hidden: true
  current_assets:
    label: {vi: Tài sản ngắn hạn, en: Current assets}
    symbol: CA
    formula: INDEX(CHOOSE(report_year - 2006, balance.year_2007, balance.year_2008, balance.year_2009, balance.year_2010), 1)
    unit: vnd_billion
    decimals: 1
    hidden: true
  cash:
    label: {vi: Tiền và tương đương tiền, en: Cash and equivalents}
    symbol: \text{Cash}
    formula: INDEX(CHOOSE(report_year - 2006, balance.year_2007, balance.year_2008, balance.year_2009, balance.year_2010), 2)
    unit: vnd_billion
    decimals: 1
    hidden: true
  inventory:
    label: {vi: Hàng tồn kho cuối năm, en: Closing inventories}
    symbol: INV_1
    formula: INDEX(CHOOSE(report_year - 2006, balance.year_2007, balance.year_2008, balance.year_2009, balance.year_2010), 5)
    unit: vnd_billion
    decimals: 1
    hidden: true
  non_current_assets:
    label: {vi: Tài sản dài hạn cuối năm, en: Closing non-current assets}
    symbol: NCA_1
    formula: INDEX(CHOOSE(report_year - 2006, balance.year_2007, balance.year_2008, balance.year_2009, balance.year_2010), 7)
    unit: vnd_billion
    decimals: 1
    hidden: true
  fixed_assets:
    label: {vi: Tài sản cố định cuối năm, en: Closing fixed assets}
    symbol: FA_1
    formula: INDEX(CHOOSE(report_year - 2006, balance.year_2007, balance.year_2008, balance.year_2009, balance.year_2010), 9)
    unit: vnd_billion
    decimals: 1
    hidden: true
  assets:
    label: {vi: Tổng tài sản cuối năm, en: Closing total assets}
    symbol: TA_1
    formula: INDEX(CHOOSE(report_year - 2006, balance.year_2007, balance.year_2008, balance.year_2009, balance.year_2010), 18)
    unit: vnd_billion
    decimals: 1
    hidden: true
  liabilities:
    label: {vi: Nợ phải trả, en: Liabilities}
    symbol: L
    formula: INDEX(CHOOSE(report_year - 2006, balance.year_2007, balance.year_2008, balance.year_2009, balance.year_2010), 19)
    unit: vnd_billion
    decimals: 1
    hidden: true
  current_liabilities:
    label: {vi: Nợ ngắn hạn, en: Current liabilities}
    symbol: CL
    formula: INDEX(CHOOSE(report_year - 2006, balance.year_2007, balance.year_2008, balance.year_2009, balance.year_2010), 20)
    unit: vnd_billion
    decimals: 1
    hidden: true
  equity:
    label: {vi: Vốn chủ sở hữu cuối năm, en: Closing equity}
    symbol: E
    formula: INDEX(CHOOSE(report_year - 2006, balance.year_2007, balance.year_2008, balance.year_2009, balance.year_2010), 23)
    unit: vnd_billion
    decimals: 1
    hidden: true
  charter_capital:
    label: {vi: Vốn điều lệ, en: Charter capital}
    symbol: CC
    formula: INDEX(CHOOSE(report_year - 2006, balance.year_2007, balance.year_2008, balance.year_2009, balance.year_2010), 25)
    unit: vnd_billion
    decimals: 1
    hidden: true
  minority_interest:
    label: {vi: Lợi ích của cổ đông thiểu số, en: Minority interest}
    symbol: MI
    formula: INDEX(CHOOSE(report_year - 2006, balance.year_2007, balance.year_2008, balance.year_2009, balance.year_2010), 31)
    unit: vnd_billion
    decimals: 1
    hidden: true
  opening_inventory:
    label: {vi: Hàng tồn kho đầu năm, en: Opening inventories}
    symbol: INV_0
    formula: INDEX(CHOOSE(report_year - 2006, balance.year_2006, balance.year_2007, balance.year_2008, balance.year_2009), 5)
    unit: vnd_billion
    decimals: 1
    hidden: true
  opening_non_current_assets:
    label: {vi: Tài sản dài hạn đầu năm, en: Opening non-current assets}
    symbol: NCA_0
    formula: INDEX(CHOOSE(report_year - 2006, balance.year_2006, balance.year_2007, balance.year_2008, balance.year_2009), 7)
    unit: vnd_billion
    decimals: 1
    hidden: true
  opening_fixed_assets:
    label: {vi: Tài sản cố định đầu năm, en: Opening fixed assets}
    symbol: FA_0
    formula: INDEX(CHOOSE(report_year - 2006, balance.year_2006, balance.year_2007, balance.year_2008, balance.year_2009), 9)
    unit: vnd_billion
    decimals: 1
    hidden: true
  opening_assets:
    label: {vi: Tổng tài sản đầu năm, en: Opening total assets}
    symbol: TA_0
    formula: INDEX(CHOOSE(report_year - 2006, balance.year_2006, balance.year_2007, balance.year_2008, balance.year_2009), 18)
    unit: vnd_billion
    decimals: 1
    hidden: true
  opening_equity:
    label: {vi: Vốn chủ sở hữu đầu năm, en: Opening equity}
    symbol: E_0
    formula: INDEX(CHOOSE(report_year - 2006, balance.year_2006, balance.year_2007, balance.year_2008, balance.year_2009), 23)
    unit: vnd_billion
    decimals: 1
    hidden: true

exhibits:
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

require:
  - ABS(pe - highest_pe) >= 0.2

steps:
  - id: current_ratio
    section: {vi: Khả năng thanh toán, en: Liquidity}
    title: {vi: Thanh toán hiện hành, en: Current ratio}
    ask:
      vi: Tỷ số thanh toán hiện hành, tức tài sản ngắn hạn trên nợ ngắn hạn, cuối năm {report_year} là bao nhiêu?
      en: What is the current ratio, current assets over current liabilities, at the end of {report_year}?
    symbol: CR
    formula: current_assets / current_liabilities
    unit: times
    hints:
      - vi: Những khoản nào phải trả trong một năm tới, và lấy gì để trả?
        en: What falls due within a year, and what is there to pay it with?
      - vi: >-
          Cả hai con số nằm trong bảng cân đối kế toán, cột {report_year}. Nợ ngắn hạn chỉ là một phần của nợ phải trả.
        en: >-
          Both figures are in the balance sheet, under {report_year}. Current liabilities are only a part of the
          liabilities.
      - vi: $$CR = \dfrac{CA}{CL}$$, với $$CA$$ là tài sản ngắn hạn và $$CL$$ là nợ ngắn hạn.
        en: $$CR = \dfrac{CA}{CL}$$, where $$CA$$ is current assets and $$CL$$ current liabilities.
    mistakes:
      - id: current-upside-down
        label: {vi: đảo tử số và mẫu số, en: turned the ratio upside down}
        formula: current_liabilities / current_assets
        say:
          vi: Tỷ số bị đảo ngược. Nó cho biết có bao nhiêu đồng tài sản ngắn hạn cho mỗi đồng nợ ngắn hạn.
          en: The ratio is upside down. It counts the dong of current assets behind each dong that is due.
      - id: all-assets
        label: {vi: dùng tổng tài sản, en: used total assets}
        formula: assets / current_liabilities
        say:
          vi: Bạn đã dùng tổng tài sản. Nhà xưởng và đầu tư dài hạn không kịp đổi ra tiền để trả nợ đến hạn.
          en: You used total assets. Buildings and long-term investments will not turn into cash in time.

  - id: quick_ratio
    title: {vi: Thanh toán nhanh, en: Quick ratio}
    ask:
      vi: Tỷ số thanh toán nhanh, tức tài sản ngắn hạn không kể hàng tồn kho trên nợ ngắn hạn, là bao nhiêu?
      en: "What is the quick ratio: current assets other than inventories, over current liabilities?"
    symbol: QR
    formula: (current_assets - inventory) / current_liabilities
    unit: times
    hints:
      - vi: Tài sản ngắn hạn nào khó đổi ra tiền nhất khi cần gấp?
        en: Which current asset is hardest to turn into cash in a hurry?
      - vi: Chỉ trừ hàng tồn kho khỏi tử số. Mẫu số giữ nguyên.
        en: Take only the inventories off the numerator. The denominator stays.
      - vi: $$QR = \dfrac{CA - INV_1}{CL}$$, với $$INV_1$$ là hàng tồn kho cuối năm.
        en: $$QR = \dfrac{CA - INV_1}{CL}$$, where $$INV_1$$ is closing inventories.
    mistakes:
      - id: cash-ratio
        label: {vi: chỉ tính tiền, en: counted cash alone}
        formula: cash / current_liabilities
        say:
          vi: Đó là tỷ số thanh toán tức thời. Tỷ số nhanh còn tính các khoản phải thu và tài sản ngắn hạn khác.
          en: That is the cash ratio. The quick ratio also counts receivables and the other current assets.
      - id: inventory-kept
        label: {vi: không trừ hàng tồn kho, en: kept the inventories in}
        formula: current_assets / current_liabilities
        say:
          vi: Hàng tồn kho vẫn còn trong tử số. Nó phải bán được rồi mới thành tiền.
          en: The inventories are still in the numerator. They have to be sold before they are cash.

  - id: gross_margin
    section: {vi: Khả năng sinh lợi, en: Profitability}
    title: {vi: Biên lợi nhuận gộp, en: Gross margin}
    ask:
      vi: Biên lợi nhuận gộp năm {report_year}, tức lợi nhuận gộp trên doanh thu thuần, là bao nhiêu?
      en: "What is the gross margin for {report_year}: gross profit over net revenue?"
    symbol: GM
    formula: gross_profit / sales
    unit: percent
    hints:
      - vi: Từ 100 đồng doanh thu, còn lại bao nhiêu sau giá vốn hàng bán?
        en: Of 100 dong of sales, how much is left after the cost of the goods?
      - vi: Hai dòng đầu của báo cáo kết quả kinh doanh là đủ.
        en: The first two rows of the income statement are enough.
      - vi: $$GM = \dfrac{GP}{S}$$, với $$GP$$ là lợi nhuận gộp và $$S$$ là doanh thu thuần.
        en: $$GM = \dfrac{GP}{S}$$, where $$GP$$ is gross profit and $$S$$ net revenue.
    mistakes:
      - id: markup
        label: {vi: chia cho giá vốn, en: divided by the cost of sales}
        formula: gross_profit / (sales - gross_profit)
        say:
          vi: Đó là tỷ lệ lãi trên giá vốn. Biên lợi nhuận được tính trên doanh thu.
          en: That is the mark-up on cost. A margin is measured on revenue.
      - id: cost-share
        label: {vi: tính tỷ lệ giá vốn, en: gave the share of cost}
        formula: 1 - gross_profit / sales
        say:
          vi: Đó là phần doanh thu dành cho giá vốn. Dòng lợi nhuận gộp đã trừ giá vốn rồi.
          en: That is the share of revenue that goes on the cost of sales. Gross profit is already net of it.

  - id: ebit_margin
    title: {vi: Biên EBIT, en: EBIT margin}
    ask:
      vi: Lấy EBIT bằng lợi nhuận trước thuế cộng chi phí tài chính. EBIT bằng bao nhiêu phần trăm doanh thu thuần?
      en: Take EBIT as profit before tax plus financial expenses. What percentage of net revenue is it?
    symbol: EM
    formula: (pretax_profit + financial_expenses) / sales
    unit: percent
    hints:
      - vi: Công ty lãi bao nhiêu trước khi trả cho chủ nợ và Nhà nước?
        en: What did the firm earn before paying its lenders and the state?
      - vi: Chi phí tài chính đã bị trừ khi tính lợi nhuận trước thuế, nên phải cộng trở lại.
        en: Financial expenses were taken off on the way to profit before tax, so add them back.
      - vi: $$EM = \dfrac{EBT + FE}{S}$$, với $$EBT$$ là lợi nhuận trước thuế và $$FE$$ là chi phí tài chính.
        en: $$EM = \dfrac{EBT + FE}{S}$$, where $$EBT$$ is profit before tax and $$FE$$ financial expenses.
    explain:
      vi: >-
        Chi phí tài chính còn gồm những khoản như lỗ tỷ giá, nên đây là EBIT gần đúng. Khi có thuyết minh, hãy chỉ cộng
        lại chi phí lãi vay.
      en: >-
        Financial expenses also hold items such as exchange losses, so this EBIT is approximate. Where you have the
        notes, add back only the interest.
    mistakes:
      - id: interest-not-added-back
        label: {vi: không cộng lại chi phí tài chính, en: did not add back financial expenses}
        formula: pretax_profit / sales
        say:
          vi: Đó là lợi nhuận trước thuế nhưng sau lãi vay. EBIT đứng trước cả hai.
          en: That is before tax but after interest. EBIT comes before both.
      - id: interest-subtracted
        label: {vi: trừ chi phí tài chính lần nữa, en: subtracted financial expenses again}
        formula: (pretax_profit - financial_expenses) / sales
        say:
          vi: Chi phí tài chính đã được trừ một lần rồi. Muốn trở về trước lãi vay thì phải cộng lại.
          en: Financial expenses have come off once already. To get back to before interest, add them.
      - id: operating-profit-for-ebit
        label: {vi: lấy lợi nhuận thuần từ kinh doanh làm EBIT, en: took operating profit for EBIT}
        formula: operating_profit / sales
        say:
          vi: >-
            Trong báo cáo của Việt Nam, lợi nhuận thuần từ hoạt động kinh doanh đã trừ chi phí tài chính, nên không phải
            là EBIT.
          en: In Vietnamese statements, operating profit is already after financial expenses, so it is not EBIT.

  - id: net_margin
    title: {vi: Biên lợi nhuận ròng, en: Net margin}
    ask:
      vi: >-
        Biên lợi nhuận ròng, tức lợi nhuận sau thuế hợp nhất (gồm cả phần của cổ đông thiểu số) trên doanh thu thuần, là
        bao nhiêu?
      en: "What is the net margin: consolidated profit after tax, with the minority's part, over net revenue?"
    symbol: NM
    formula: net_profit / sales
    unit: percent
    hints:
      - vi: Báo cáo có hai dòng lợi nhuận sau thuế. Dòng nào ứng với toàn bộ doanh thu?
        en: The statement has two profits after tax. Which goes with all of the revenue?
      - vi: Doanh thu hợp nhất gồm trọn các công ty con, nên lợi nhuận cũng phải gồm trọn.
        en: Consolidated revenue takes in the subsidiaries whole, so the profit must too.
      - vi: $$NM = \dfrac{NI}{S}$$, với $$NI$$ là lợi nhuận sau thuế hợp nhất.
        en: $$NM = \dfrac{NI}{S}$$, where $$NI$$ is consolidated profit after tax.
    mistakes:
      - id: parent-profit-in-margin
        label: {vi: dùng lợi nhuận của công ty mẹ, en: used the parent's profit}
        formula: parent_profit / sales
        say:
          vi: Bạn đã bỏ phần của cổ đông thiểu số khỏi lợi nhuận, trong khi doanh thu vẫn gồm phần của họ.
          en: You took the minority's part out of the profit, while the revenue still has theirs in.
      - id: pretax-margin
        label: {vi: dùng lợi nhuận trước thuế, en: used profit before tax}
        formula: pretax_profit / sales
        say:
          vi: Đó là biên lợi nhuận trước thuế. Biên ròng tính sau thuế thu nhập doanh nghiệp.
          en: That is the margin before tax. The net margin is after it.

  - id: roa
    title: ROA
    ask:
      vi: ROA, tính bằng lợi nhuận sau thuế hợp nhất trên tổng tài sản cuối năm, là bao nhiêu?
      en: What is the ROA, taken as consolidated profit after tax over closing total assets?
    symbol: ROA
    formula: net_profit / assets
    unit: percent
    hints:
      - vi: Mỗi 100 đồng tài sản của cả tập đoàn làm ra bao nhiêu lợi nhuận?
        en: How much profit does each 100 dong of the whole group's assets make?
      - vi: Tài sản là của cả tập đoàn, nên dùng lợi nhuận của cả tập đoàn. Định nghĩa này không lấy bình quân.
        en: The assets are the whole group's, so use the whole group's profit. This definition takes no average.
      - vi: $$ROA = \dfrac{NI}{TA_1}$$, với $$TA_1$$ là tổng tài sản cuối năm.
        en: $$ROA = \dfrac{NI}{TA_1}$$, where $$TA_1$$ is closing total assets.
    mistakes:
      - id: parent-profit-in-roa
        label: {vi: tính ROA bằng lợi nhuận của công ty mẹ, en: used the parent's profit for ROA}
        formula: parent_profit / assets
        say:
          vi: Tổng tài sản gồm cả phần do cổ đông thiểu số tài trợ, nên lợi nhuận cũng phải gồm phần của họ.
          en: Total assets include what the minority funded, so the profit must include their part too.
      - id: average-assets-in-roa
        label: {vi: tính ROA trên tài sản bình quân, en: used average assets for ROA}
        formula: net_profit / AVERAGE(opening_assets, assets)
        say:
          vi: Tài sản bình quân là một định nghĩa thông dụng khác. Mẫu của quỹ dùng số cuối năm cho ROA.
          en: Average assets are another common definition. The fund's sheet uses the closing figure for ROA.

  - id: roe
    title: ROE
    ask:
      vi: >-
        ROE, tính bằng lợi nhuận của cổ đông công ty mẹ trên vốn chủ sở hữu cuối năm (không gồm lợi ích của cổ đông
        thiểu số), là bao nhiêu?
      en: >-
        What is the ROE, taken as the profit of the parent's shareholders over closing equity, without the minority
        interest?
    symbol: ROE
    formula: parent_profit / equity
    unit: percent
    hints:
      - vi: Phần lợi nhuận nào thuộc về người mua cổ phiếu FPT?
        en: Which profit belongs to someone who buys FPT's shares?
      - vi: Dòng “Vốn chủ sở hữu” không gồm cổ đông thiểu số, nên lợi nhuận cũng phải loại phần của họ.
        en: The row “Equity” leaves out the minority, so the profit must leave out their part.
      - vi: $$ROE = \dfrac{NI_p}{E}$$, với $$NI_p$$ là lợi nhuận của cổ đông công ty mẹ.
        en: $$ROE = \dfrac{NI_p}{E}$$, where $$NI_p$$ is the profit of the parent's shareholders.
    mistakes:
      - id: group-profit-in-roe
        label: {vi: tính ROE bằng lợi nhuận hợp nhất, en: used consolidated profit for ROE}
        formula: net_profit / equity
        say:
          vi: Tử số của bạn gồm lợi nhuận của cổ đông thiểu số, còn mẫu số không gồm vốn của họ.
          en: Your numerator has the minority's profit, while your denominator lacks their capital.
      - id: average-equity
        label: {vi: tính ROE trên vốn bình quân, en: used average equity}
        formula: parent_profit / AVERAGE(opening_equity, equity)
        say:
          vi: Vốn bình quân là một định nghĩa thông dụng khác. Mẫu của quỹ dùng số cuối năm cho ROE.
          en: Average equity is another common definition. The fund's sheet uses the closing figure for ROE.
      - id: charter-capital-for-equity
        label: {vi: chia cho vốn điều lệ, en: divided by charter capital}
        formula: parent_profit / charter_capital
        say:
          vi: Vốn điều lệ chỉ là mệnh giá của cổ phiếu. Thặng dư và lợi nhuận giữ lại cũng là vốn của cổ đông.
          en: >-
            Charter capital is only the shares' par value. The premium and retained earnings are the owners' capital
            too.

  - id: debt_ratio
    section: {vi: Cơ cấu vốn, en: Capital structure}
    title: {vi: Tỷ số nợ, en: Debt ratio}
    ask:
      vi: Nợ phải trả chiếm bao nhiêu phần trăm tổng tài sản cuối năm {report_year}?
      en: What percentage of total assets are the liabilities, at the end of {report_year}?
    symbol: DR
    formula: liabilities / assets
    unit: percent
    hints:
      - vi: Bao nhiêu phần tài sản được tài trợ bằng tiền của người khác?
        en: How much of the assets is funded with other people's money?
      - vi: Dùng toàn bộ nợ phải trả, cả ngắn hạn lẫn dài hạn.
        en: Use all the liabilities, current and long-term.
      - vi: $$DR = \dfrac{L}{TA_1}$$, với $$L$$ là nợ phải trả.
        en: $$DR = \dfrac{L}{TA_1}$$, where $$L$$ is the liabilities.
    mistakes:
      - id: minority-as-debt
        label: {vi: coi lợi ích thiểu số là nợ, en: counted the minority interest as debt}
        formula: 1 - equity / assets
        say:
          vi: Không phải mọi thứ ngoài vốn chủ sở hữu đều là nợ. Bảng cân đối này còn một nguồn vốn thứ ba.
          en: Not everything other than equity is debt. This balance sheet has a third source of funds.

  - id: equity_ratio
    title: {vi: Tỷ số tự tài trợ, en: Equity ratio}
    ask:
      vi: Vốn chủ sở hữu, không gồm lợi ích của cổ đông thiểu số, chiếm bao nhiêu phần trăm tổng tài sản?
      en: What percentage of total assets is the equity, without the minority interest?
    symbol: ER
    formula: equity / assets
    unit: percent
    hints:
      - vi: Cổ đông của công ty mẹ tài trợ bao nhiêu phần tài sản?
        en: How much of the assets do the parent's shareholders fund?
      - vi: Đọc dòng “Vốn chủ sở hữu” trong bảng, thay vì suy ra từ tỷ số nợ.
        en: Read the row “Equity” in the exhibit, and do not infer it from the debt ratio.
      - vi: $$ER = \dfrac{E}{TA_1}$$, với $$E$$ là vốn chủ sở hữu.
        en: $$ER = \dfrac{E}{TA_1}$$, where $$E$$ is the equity.
    explain:
      vi: Tỷ số nợ và tỷ số tự tài trợ cộng lại chưa đủ 100%. Phần còn lại là lợi ích của cổ đông thiểu số.
      en: The debt and equity ratios add up to less than 100%. The rest is the minority interest.
    mistakes:
      - id: one-minus-debt
        label: {vi: lấy 100% trừ tỷ số nợ, en: took 100% less the debt ratio}
        formula: (equity + minority_interest) / assets
        say:
          vi: Kết quả đó gồm cả lợi ích của cổ đông thiểu số, vốn được trình bày riêng, ngoài nợ và vốn chủ sở hữu.
          en: That includes the minority interest, which stands apart from both liabilities and equity.

  - id: debt_to_equity
    title: {vi: Nợ trên vốn chủ sở hữu, en: Debt to equity}
    ask:
      vi: Tỷ số nợ phải trả trên vốn chủ sở hữu (không gồm lợi ích thiểu số) là bao nhiêu?
      en: What is the ratio of liabilities to equity, again without the minority interest?
    symbol: DE
    formula: debt_ratio / equity_ratio
    unit: times
    hints:
      - vi: Với mỗi đồng của cổ đông, chủ nợ góp bao nhiêu?
        en: For each dong from the shareholders, how many come from creditors?
      - vi: Chia nợ phải trả cho vốn chủ sở hữu, hoặc chia hai tỷ số vừa tính cho nhau.
        en: Divide the liabilities by the equity, or divide your last two ratios.
      - $$DE = \dfrac{L}{E} = \dfrac{DR}{ER}$$
    mistakes:
      - id: equity-multiplier
        label: {vi: tính tài sản trên vốn chủ sở hữu, en: gave assets over equity}
        formula: assets / equity
        say:
          vi: Đó là tổng tài sản trên vốn chủ sở hữu. Tử số ở đây chỉ là nợ phải trả.
          en: That is total assets over equity. The numerator here is the liabilities alone.
      - id: equity-to-debt
        label: {vi: tính vốn chủ sở hữu trên nợ, en: gave equity over debt}
        formula: equity / liabilities
        say:
          vi: Tỷ số bị đảo ngược. Công ty nợ càng nhiều thì nó càng phải lớn.
          en: The ratio is upside down. The more the firm owes, the larger it must be.
      - id: minority-in-equity
        label: {vi: cộng lợi ích thiểu số vào vốn chủ sở hữu, en: added the minority interest to equity}
        formula: liabilities / (equity + minority_interest)
        say:
          vi: Bạn đã gộp lợi ích của cổ đông thiểu số vào mẫu số. Mẫu của quỹ để nó ở ngoài.
          en: You put the minority interest in the denominator. The fund's sheet leaves it out.

  - id: inventory_turnover
    section: {vi: Hiệu quả hoạt động, en: Efficiency}
    title: {vi: Vòng quay hàng tồn kho, en: Inventory turnover}
    ask:
      vi: Vòng quay hàng tồn kho năm {report_year}, tính bằng doanh thu thuần trên hàng tồn kho bình quân, là bao nhiêu?
      en: What is the inventory turnover for {report_year}, taken as net revenue over average inventories?
    symbol: T_{INV}
    formula: sales / ((opening_inventory + inventory) / 2)
    unit: times
    hints:
      - vi: Doanh thu là của cả năm, còn hàng tồn kho là của một ngày. Làm sao so được với nhau?
        en: Revenue covers a year, and inventories a single day. How can the two be compared?
      - vi: Số dư đầu năm là số cuối năm trước, ở cột bên phải. Lấy trung bình của hai số dư.
        en: The opening balance is the previous year's closing one, in the next column. Average the two.
      - $$T_{INV} = \dfrac{S}{(INV_0 + INV_1) / 2}$$
    mistakes:
      - id: closing-inventory
        label: {vi: dùng hàng tồn kho cuối năm, en: used closing inventories}
        formula: sales / inventory
        say:
          vi: >-
            Bạn đã chia cho số dư cuối năm. Doanh thu phát sinh suốt cả năm, nên hãy so với bình quân của đầu năm và
            cuối năm.
          en: >-
            You divided by the closing balance. Sales run through the whole year, so compare them with the average of
            opening and closing.
      - id: cost-of-sales
        label: {vi: dùng giá vốn hàng bán, en: used the cost of sales}
        formula: (sales - gross_profit) / AVERAGE(opening_inventory, inventory)
        say:
          vi: >-
            Dùng giá vốn hàng bán là một định nghĩa thông dụng khác. Mẫu của quỹ dùng doanh thu thuần cho mọi vòng quay.
          en: The cost of sales is another common definition. The fund's sheet uses net revenue for every turnover.

  - id: asset_turnover
    title: {vi: Vòng quay tổng tài sản, en: Asset turnover}
    ask:
      vi: Vòng quay tổng tài sản, tức doanh thu thuần trên tổng tài sản bình quân, là bao nhiêu?
      en: "What is the asset turnover: net revenue over average total assets?"
    symbol: T_{TA}
    formula: sales / ((opening_assets + assets) / 2)
    unit: times
    hints:
      - vi: Mỗi đồng tài sản tạo ra bao nhiêu đồng doanh thu trong năm?
        en: How many dong of sales does each dong of assets bring in a year?
      - vi: Số dư đầu năm là số cuối năm trước, ở cột bên phải. Lấy trung bình của hai số dư.
        en: The opening balance is the previous year's closing one, in the next column. Average the two.
      - $$T_{TA} = \dfrac{S}{(TA_0 + TA_1) / 2}$$
    mistakes:
      - id: closing-assets
        label: {vi: dùng tổng tài sản cuối năm, en: used closing total assets}
        formula: sales / assets
        say:
          vi: >-
            Bạn đã chia cho số dư cuối năm. Doanh thu phát sinh suốt cả năm, nên hãy so với bình quân của đầu năm và
            cuối năm.
          en: >-
            You divided by the closing balance. Sales run through the whole year, so compare them with the average of
            opening and closing.
      - id: balances-not-halved
        label: {vi: cộng hai số dư mà không chia đôi, en: added the two balances without halving}
        formula: sales / (opening_assets + assets)
        say: {vi: Bạn đã cộng hai số dư mà chưa chia cho 2., en: You added the two balances and did not halve them.}

  - id: fixed_asset_turnover
    title: {vi: Vòng quay tài sản cố định, en: Fixed asset turnover}
    ask:
      vi: Vòng quay tài sản cố định, tức doanh thu thuần trên tài sản cố định bình quân, là bao nhiêu?
      en: "What is the fixed asset turnover: net revenue over average fixed assets?"
    symbol: T_{FA}
    formula: sales / ((opening_fixed_assets + fixed_assets) / 2)
    unit: times
    hints:
      - vi: Tài sản cố định có phải là toàn bộ tài sản dài hạn không?
        en: Are fixed assets the whole of the non-current assets?
      - vi: Dùng dòng tổng “Tài sản cố định”, bình quân của năm nay và năm trước.
        en: Use the total row “Fixed assets”, averaged over this year and the last.
      - $$T_{FA} = \dfrac{S}{(FA_0 + FA_1) / 2}$$
    mistakes:
      - id: closing-fixed-assets
        label: {vi: dùng tài sản cố định cuối năm, en: used closing fixed assets}
        formula: sales / fixed_assets
        say:
          vi: >-
            Bạn đã chia cho số dư cuối năm. Doanh thu phát sinh suốt cả năm, nên hãy so với bình quân của đầu năm và
            cuối năm.
          en: >-
            You divided by the closing balance. Sales run through the whole year, so compare them with the average of
            opening and closing.
      - id: non-current-for-fixed
        label: {vi: dùng toàn bộ tài sản dài hạn, en: used all non-current assets}
        formula: sales / AVERAGE(opening_non_current_assets, non_current_assets)
        say:
          vi: Bạn đã dùng toàn bộ tài sản dài hạn, gồm cả các khoản đầu tư không tạo ra doanh thu bán hàng.
          en: You used all the non-current assets, with investments that bring in no sales.

  - id: pe
    section: {vi: Giá thị trường, en: What the market pays}
    title: P/E
    ask:
      vi: Ở giá {price}, P/E của FPT tính trên lãi cơ bản trên cổ phiếu năm {report_year} trong báo cáo là bao nhiêu?
      en: At a price of {price}, what is FPT's P/E on the basic earnings per share reported for {report_year}?
    symbol: PE
    formula: price / eps
    unit: times
    hints:
      - vi: Người mua trả bao nhiêu đồng cho một đồng lợi nhuận hằng năm?
        en: How many dong does a buyer pay for one dong of yearly earnings?
      - vi: EPS nằm ở dòng cuối của báo cáo kết quả kinh doanh, tính bằng đồng như giá.
        en: EPS is the last row of the income statement, and is in dong like the price.
      - $$PE = \dfrac{P}{EPS}$$
    mistakes:
      - id: earnings-yield
        label: {vi: tính E/P, en: gave earnings over price}
        formula: eps / price
        say:
          vi: Đó là lợi nhuận trên giá. P/E là nghịch đảo của nó.
          en: That is earnings over price. The P/E is its inverse.
      - id: group-profit-per-share
        label: {vi: tự tính EPS từ lợi nhuận hợp nhất, en: built EPS from consolidated profit}
        formula: price / (net_profit / charter_capital * par_value)
        say:
          vi: EPS của bạn gồm cả lợi nhuận của cổ đông thiểu số. Hãy dùng lãi cơ bản trên cổ phiếu đã có trong báo cáo.
          en: Your EPS includes the minority's profit. Use the basic earnings per share that the statement reports.

  - id: book_value
    title: {vi: Giá trị sổ sách mỗi cổ phiếu, en: Book value per share}
    ask:
      vi: >-
        Lấy số cổ phiếu bằng vốn điều lệ chia cho mệnh giá {par_value}, bỏ qua cổ phiếu quỹ. Vốn chủ sở hữu (không gồm
        lợi ích thiểu số) trên mỗi cổ phiếu là bao nhiêu?
      en: >-
        Take the number of shares as charter capital over the par value of {par_value}, ignoring treasury shares. What
        is the equity, without the minority interest, per share?
    symbol: BVPS
    formula: equity / charter_capital * par_value
    unit: vnd
    hints:
      - vi: Công ty có bao nhiêu cổ phiếu? Chú ý bảng tính bằng tỷ đồng.
        en: How many shares are there? Note that the exhibit is in billions of dong.
      - vi: Vốn chủ sở hữu gấp vốn điều lệ bao nhiêu lần thì giá trị sổ sách gấp mệnh giá bấy nhiêu lần.
        en: Book value is as many times par as equity is times charter capital.
      - vi: $$BVPS = \dfrac{E}{CC} \times F$$, với $$CC$$ là vốn điều lệ và $$F$$ là mệnh giá.
        en: $$BVPS = \dfrac{E}{CC} \times F$$, where $$CC$$ is charter capital and $$F$$ the par value.
    mistakes:
      - id: assets-per-share
        label: {vi: chia tổng tài sản cho số cổ phiếu, en: divided total assets by the shares}
        formula: assets / charter_capital * par_value
        say:
          vi: Bạn đã chia cả tổng tài sản cho cổ đông. Chủ nợ phải được trả trước.
          en: You shared out all the assets. The creditors must be paid first.
      - id: minority-in-book-value
        label: {vi: gộp lợi ích thiểu số vào giá trị sổ sách, en: put the minority interest in book value}
        formula: (assets - liabilities) / charter_capital * par_value
        say:
          vi: Tài sản trừ nợ vẫn còn gồm lợi ích của cổ đông thiểu số, phần không thuộc về cổ đông FPT.
          en: Assets less liabilities still holds the minority interest, which does not belong to FPT's shareholders.

  - id: dividend_yield
    title: {vi: Tỷ suất cổ tức, en: Dividend yield}
    ask:
      vi: Quỹ dự kiến cổ tức tiền mặt {dividend} một cổ phiếu mỗi năm. Ở giá {price}, tỷ suất cổ tức là bao nhiêu?
      en: The fund expects a cash dividend of {dividend} a share each year. At {price}, what is the dividend yield?
    symbol: DY
    formula: dividend / price
    unit: percent
    hints:
      - {vi: "Quỹ bỏ ra bao nhiêu để nhận khoản cổ tức này?", en: "What does the fund pay to get this dividend?"}
      - vi: Tỷ suất cổ tức tính trên thị giá, khác với tỷ lệ cổ tức mà công ty công bố.
        en: The yield is on the market price, unlike the dividend rate that firms announce.
      - $$DY = \dfrac{D}{P}$$
    mistakes:
      - id: dividend-on-par
        label: {vi: chia cổ tức cho mệnh giá, en: divided the dividend by par}
        formula: dividend / par_value
        say:
          vi: Đó là tỷ lệ cổ tức trên mệnh giá. Quỹ không mua được cổ phiếu theo mệnh giá.
          en: That is the dividend rate on par. The fund cannot buy at par.
      - id: payout-for-yield
        label: {vi: tính tỷ lệ chi trả, en: gave the payout ratio}
        formula: dividend / eps
        say:
          vi: Đó là tỷ lệ chi trả, phần lợi nhuận được đem chia. Tỷ suất cổ tức so cổ tức với giá.
          en: That is the payout ratio, the part of earnings paid out. The yield compares the dividend with the price.

  - id: screen
    kind: choice
    section: {vi: Kết luận, en: Conclude}
    title: {vi: Qua vòng sàng lọc, en: The screen}
    ask:
      vi: >-
        Quỹ chỉ xem xét tiếp cổ phiếu có tỷ số thanh toán hiện hành từ {least_current_ratio} trở lên và P/E không quá
        {highest_pe}. Với số liệu của bạn, FPT đạt tiêu chí nào?
      en: >-
        The fund looks further only at shares with a current ratio of at least {least_current_ratio} and a P/E of at
        most {highest_pe}. On your figures, which tests does FPT pass?
    formula: IF(current_ratio >= least_current_ratio, IF(pe <= highest_pe, "both", "liquidity"), IF(pe <= highest_pe, "price", "neither"))
    shuffle: false
    options:
      - id: both
        text: {vi: Cả hai tiêu chí, en: Both tests}
        why:
          vi: Hãy so lại từng tỷ số với ngưỡng của nó. ROE cao không bù được cho một tiêu chí không đạt.
          en: Compare each ratio with its limit again. A high ROE does not make up for a failed test.
      - id: liquidity
        text: {vi: Chỉ tiêu chí thanh toán, en: Only the liquidity test}
        why:
          vi: Hãy so lại cả hai tỷ số. Ngưỡng của P/E là mức trần, nên P/E thấp hơn là đạt.
          en: Compare both ratios again. The P/E limit is a ceiling, so a lower P/E passes.
      - id: price
        text: {vi: Chỉ tiêu chí P/E, en: Only the P/E test}
        why:
          vi: Hãy so lại cả hai tỷ số. Tiêu chí thanh toán dùng tỷ số hiện hành, không dùng tỷ số nhanh.
          en: Compare both ratios again. The liquidity test uses the current ratio, and not the quick one.
      - id: neither
        text: {vi: Không tiêu chí nào, en: Neither test}
        why:
          vi: Một ngưỡng là mức sàn, còn ngưỡng kia là mức trần. Hãy so lại từng tỷ số theo đúng chiều.
          en: One limit is a floor and the other a ceiling. Compare each ratio the right way round.
    explain:
      vi: >-
        Tỷ số thanh toán hiện hành là {current_ratio} và P/E là {pe}. Sàng lọc chỉ cho biết có nên tìm hiểu tiếp không,
        chưa phải là định giá.
      en: >-
        The current ratio is {current_ratio} and the P/E is {pe}. A screen says only whether to look further, and is no
        valuation.

  - id: interpretation
    kind: choices
    title: {vi: Diễn giải các tỷ số, en: Reading the ratios}
    ask:
      vi: Một đồng nghiệp viết các nhận xét sau vào báo cáo. Những nhận xét nào có cơ sở?
      en: A colleague has put these remarks in the report. Which are sound?
    show: 5
    options:
      - id: leverage
        right: true
        text:
          vi: ROE cao hơn ROA chủ yếu vì phần lớn tài sản được tài trợ bằng nợ
          en: ROE is above ROA mainly because liabilities fund much of the assets
        why:
          vi: Lợi nhuận được chia cho một phần vốn nhỏ hơn nhiều so với tài sản. Đó là tác dụng của đòn bẩy.
          en: The profit is set against equity that is far smaller than the assets. That is leverage.
      - id: need-benchmark
        right: true
        text:
          vi: Cần so với các năm trước và công ty cùng ngành mới biết cao hay thấp
          en: It takes past years and similar firms to say if a ratio is high or low
        why:
          vi: Một tỷ số đứng riêng không tốt cũng không xấu. Mỗi ngành có một mức bình thường khác nhau.
          en: A ratio on its own is neither good nor bad. Each industry has its own normal.
      - id: mixed-business
        right: true
        text:
          vi: Biên lợi nhuận chung có thể thay đổi chỉ vì cơ cấu các mảng thay đổi
          en: The group's margin can move just because its mix of businesses does
        why:
          vi: Phân phối có biên mỏng, còn phần mềm có biên dày. Tỷ trọng thay đổi thì số bình quân thay đổi.
          en: Distribution has thin margins and software fat ones. When the weights change, so does the average.
      - id: snapshot
        right: true
        text:
          vi: Tỷ số thanh toán chỉ phản ánh một ngày, giữa năm có thể khác
          en: The liquidity ratios show one day, and may differ in mid-year
        why:
          vi: Bảng cân đối là ảnh chụp ngày 31/12, nên chịu ảnh hưởng của mùa vụ và thời điểm thanh toán.
          en: A balance sheet is a picture of 31 December, and depends on the season and on when bills are paid.
      - id: higher-is-better
        text:
          vi: Tỷ số thanh toán hiện hành càng cao thì công ty càng được quản lý tốt
          en: The higher the current ratio, the better the firm is being managed
        why:
          vi: Tỷ số rất cao có thể do tiền nhàn rỗi, hàng ế hoặc nợ khó đòi.
          en: A very high ratio can mean idle cash, unsold stock or customers who do not pay.
      - id: low-pe-is-cheap
        text:
          vi: Chỉ cần P/E thấp là đủ để kết luận cổ phiếu đang bị định giá thấp
          en: A low P/E is enough to show that the market undervalues the share
        why:
          vi: P/E thấp cũng có thể do lãi suất cao, rủi ro lớn hoặc triển vọng tăng trưởng kém.
          en: A low P/E can also come from high interest rates, high risk or poor growth.
      - id: roe-is-return
        text:
          vi: Người mua cổ phiếu ở thị giá hôm nay sẽ có suất sinh lợi bằng ROE
          en: Someone who buys at today's price will earn a return equal to the ROE
        why:
          vi: ROE tính trên giá trị sổ sách, còn người mua trả thị giá.
          en: ROE is earned on book value, and the buyer pays the market price.
      - id: all-debt-is-loans
        text:
          vi: Mọi khoản nợ trong tỷ số nợ đều là vốn vay phải trả lãi
          en: All the liabilities in the debt ratio are loans that bear interest
        why:
          vi: Nợ phải trả còn gồm tiền hàng, lương và thuế chưa trả, vốn thường không chịu lãi.
          en: Liabilities also hold unpaid suppliers, wages and tax, which usually bear no interest.

charts:
  - id: margins
    after: net_margin
    needs: [gross_margin]
    title: {vi: Biên lợi nhuận của FPT qua năm năm, en: FPT's margins over five years}
    note:
      vi: Xu hướng nói lên nhiều hơn một năm riêng lẻ. Cả hai biên đều rộng hơn hẳn so với năm 2006.
      en: A trend says more than one year does. Both margins are much wider than in 2006.
    x:
      label: {vi: Năm, en: Year}
      categories: ["2006", "2007", "2008", "2009", "2010"]
    y:
      label: {vi: Trên doanh thu thuần, en: Of net revenue}
      unit: percent
    series:
      - label: {vi: Biên lợi nhuận gộp, en: Gross margin}
        type: line
        y:
          - INDEX(income.year_2006, 2) / INDEX(income.year_2006, 1)
          - INDEX(income.year_2007, 2) / INDEX(income.year_2007, 1)
          - INDEX(income.year_2008, 2) / INDEX(income.year_2008, 1)
          - INDEX(income.year_2009, 2) / INDEX(income.year_2009, 1)
          - INDEX(income.year_2010, 2) / INDEX(income.year_2010, 1)
      - label: {vi: Biên lợi nhuận ròng, en: Net margin}
        type: line
        y:
          - INDEX(income.year_2006, 15) / INDEX(income.year_2006, 1)
          - INDEX(income.year_2007, 15) / INDEX(income.year_2007, 1)
          - INDEX(income.year_2008, 15) / INDEX(income.year_2008, 1)
          - INDEX(income.year_2009, 15) / INDEX(income.year_2009, 1)
          - INDEX(income.year_2010, 15) / INDEX(income.year_2010, 1)
  - id: funding
    after: debt_to_equity
    needs: [debt_ratio, equity_ratio]
    title: {vi: Ai tài trợ cho tài sản của FPT, en: Who funds FPT's assets}
    note:
      vi: Chủ nợ luôn tài trợ hơn một nửa, và phần của cổ đông thiểu số lớn hơn nhiều so với năm 2006.
      en: Creditors always fund more than half, and the minority's part is much larger than in 2006.
    x:
      label: {vi: Năm, en: Year}
      categories: ["2006", "2007", "2008", "2009", "2010"]
    y:
      label: {vi: Trên tổng tài sản, en: Of total assets}
      unit: percent
    series:
      - label: {vi: Nợ phải trả, en: Liabilities}
        type: bar
        stack: true
        y:
          - INDEX(balance.year_2006, 19) / INDEX(balance.year_2006, 18)
          - INDEX(balance.year_2007, 19) / INDEX(balance.year_2007, 18)
          - INDEX(balance.year_2008, 19) / INDEX(balance.year_2008, 18)
          - INDEX(balance.year_2009, 19) / INDEX(balance.year_2009, 18)
          - INDEX(balance.year_2010, 19) / INDEX(balance.year_2010, 18)
      - label: {vi: Vốn chủ sở hữu, en: Equity}
        type: bar
        stack: true
        y:
          - INDEX(balance.year_2006, 23) / INDEX(balance.year_2006, 18)
          - INDEX(balance.year_2007, 23) / INDEX(balance.year_2007, 18)
          - INDEX(balance.year_2008, 23) / INDEX(balance.year_2008, 18)
          - INDEX(balance.year_2009, 23) / INDEX(balance.year_2009, 18)
          - INDEX(balance.year_2010, 23) / INDEX(balance.year_2010, 18)
      - label: {vi: Cổ đông thiểu số, en: Minority interest}
        type: bar
        stack: true
        y:
          - INDEX(balance.year_2006, 31) / INDEX(balance.year_2006, 18)
          - INDEX(balance.year_2007, 31) / INDEX(balance.year_2007, 18)
          - INDEX(balance.year_2008, 31) / INDEX(balance.year_2008, 18)
          - INDEX(balance.year_2009, 31) / INDEX(balance.year_2009, 18)
          - INDEX(balance.year_2010, 31) / INDEX(balance.year_2010, 18)

lesson:
  vi: |-
    Các tỷ số kể cùng một câu chuyện từ nhiều phía. FPT giữ lại {net_margin} doanh thu làm lợi nhuận, quay vòng tài sản
    {asset_turnover} trong năm, và có nợ bằng {debt_to_equity} vốn chủ sở hữu. Biên lợi nhuận, vòng quay và đòn bẩy cùng
    tạo nên ROE {roe}, nhưng đòn bẩy cũng làm rủi ro tăng theo.

    **Một tỷ số chỉ có nghĩa khi đi kèm định nghĩa và một mốc so sánh.** Hãy để tử số và mẫu số thuộc về cùng một nhóm
    người, dùng một định nghĩa cho mọi năm và mọi công ty, và coi mỗi con số bất thường là một câu hỏi cần tìm hiểu
    tiếp.
  en: |-
    The ratios tell one story from several sides. FPT keeps {net_margin} of its revenue as profit, turns its assets over
    {asset_turnover} in the year, and owes {debt_to_equity} its equity. Margin, turnover and leverage together make an
    ROE of {roe}, though the leverage adds risk as well.

    **A ratio means something only with its definition and a benchmark.** Keep the numerator and the denominator about
    the same people, use one definition for every year and firm, and treat each odd figure as a question to follow up.
