format: 1
title: {vi: Cổ phiếu phổ thông và cổ phiếu ưu đãi, en: Common and preferred shares}
topic: share-analysis
order: 10
minutes: 25
teaches:
  vi: Ai được nhận cổ tức trước, ai được biểu quyết, và ai còn lại gì khi công ty thanh lý.
  en: Who is paid first, who votes, and who gets what when a company is wound up.
source: {vi: Công ty và số liệu chỉ để minh họa., en: The company and its figures are illustrative.}

given:
  par:
    label: {vi: Mệnh giá một cổ phiếu, en: Par value of a share}
    symbol: F
    value: 10000
    unit: vnd
  preferred_rate:
    label: {vi: Tỷ lệ cổ tức ưu đãi trên mệnh giá, en: "Preferred dividend rate, on par"}
    symbol: k_p
    value: 12%
    vary: {from: 8%, to: 14%, step: 0.5%}
  preferred_shares:
    label: {vi: Số cổ phiếu ưu đãi, en: Preferred shares}
    symbol: N_p
    value: 2000000
    unit: shares
    vary: {from: 1500000, to: 3000000, step: 100000}
  common_shares:
    label: {vi: Số cổ phiếu phổ thông, en: Common shares}
    symbol: N
    value: 10000000
    unit: shares
    vary: {from: 8000000, to: 12000000, step: 500000}
  years_missed:
    label: {vi: "Số năm chưa trả cổ tức, không kể năm nay", en: "Years of missed dividends, before this year"}
    symbol: n
    value: 2
    unit: years
    vary: {from: 2, to: 3, step: 1}
  declared:
    label: {vi: Tổng số tiền chia cổ tức năm nay, en: Total to be paid as dividends this year}
    symbol: D
    value: 20000
    unit: vnd_million
    vary: {from: 19000, to: 30000, step: 500}
  fund_common:
    label: {vi: Cổ phiếu phổ thông quỹ nắm giữ, en: The fund's common shares}
    symbol: n_c
    value: 1500000
    unit: shares
    vary: {from: 900000, to: 2400000, step: 100000}
  fund_preferred:
    label: {vi: Cổ phiếu ưu đãi quỹ nắm giữ, en: The fund's preferred shares}
    symbol: n_p
    value: 800000
    unit: shares
    vary: {from: 600000, to: 1200000, step: 100000}
  debts:
    label: {vi: Tổng nợ phải trả, en: Total owed to creditors}
    symbol: L
    value: 150000
    unit: vnd_million
    vary: {from: 140000, to: 160000, step: 5000}
  orderly_sale:
    label: {vi: Tiền thu được nếu bán tài sản có trật tự, en: Proceeds of an orderly sale of the assets}
    symbol: A
    value: 240000
    unit: vnd_million
    vary: {from: 220000, to: 280000, step: 5000}
  fire_sale:
    label: {vi: Tiền thu được nếu bán tháo tài sản, en: Proceeds of a fire sale}
    symbol: A_f
    value: 162000
    unit: vnd_million
    vary: {from: 122000, to: 207000, step: 5000}

working:
  preferred_claim:
    label: {vi: Quyền đòi của cổ đông ưu đãi, en: Preferred holders' claim}
    symbol: C_p
    formula: par * preferred_shares / 10^6 + arrears
    unit: vnd_million

require:
  - ABS(fire_sale - debts) >= 4000
  - ABS(fire_sale - debts - preferred_claim) >= 4000

steps:
  - id: rights
    kind: sort
    title: {vi: Quyền của từng loại, en: Rights of each class}
    section: {vi: Hai loại cổ phiếu, en: Two classes of share}
    ask:
      vi: Mỗi đặc điểm sau thuộc về loại cổ phiếu nào của công ty?
      en: Which of the company's shares does each feature describe?
    show: 6
    hints:
      - vi: Cổ đông ưu đãi đổi tiếng nói và phần lợi nhuận tăng thêm để được đứng trước trong hàng.
        en: Preferred holders give up a voice and the upside for an earlier place in the queue.
    groups:
      - id: common
        text: {vi: Chỉ phổ thông, en: Common only}
      - id: preferred
        text: {vi: Chỉ ưu đãi cổ tức, en: Preferred only}
      - id: both
        text: {vi: Cả hai loại, en: Both classes}
    items:
      - id: elects
        text: {vi: Bầu hội đồng quản trị, en: Elects the board}
        group: common
        why:
          vi: Một loại đã từ bỏ quyền biểu quyết để được trả trước.
          en: One class gave up its vote in order to be paid first.
      - id: upside
        text:
          vi: Cổ tức có thể tăng không giới hạn theo lợi nhuận
          en: Its dividend can rise with profit, without limit
        group: common
        why:
          vi: Cổ tức cố định thì không tăng trong năm làm ăn tốt.
          en: A fixed dividend does not rise in a good year.
      - id: last
        text: {vi: Nhận phần còn lại sau cùng khi thanh lý, en: Takes whatever is left last in a liquidation}
        group: common
        why:
          vi: Chỉ một loại có thể đứng cuối hàng, và đó là loại chịu rủi ro nhiều nhất.
          en: Only one class can stand last, and it is the one that bears most risk.
      - id: fixed
        text: {vi: Cổ tức được ấn định từ khi phát hành, en: Its dividend is set when it is issued}
        group: preferred
        why:
          vi: Cổ tức phổ thông do đại hội quyết định lại mỗi năm.
          en: The common dividend is decided afresh each year.
      - id: carried
        text: {vi: Cổ tức chưa trả được cộng dồn sang năm sau, en: Missed dividends are carried forward}
        group: preferred
        why: {vi: Chỉ khoản đã được hứa trước mới có thể cộng dồn., en: Only a dividend that was promised can pile up.}
      - id: bond-like
        text: {vi: Giá biến động gần giống giá trái phiếu, en: Its price moves much like a bond's}
        group: preferred
        why:
          vi: Hãy tìm loại có dòng thu nhập cố định như tiền lãi trái phiếu.
          en: Look for the class whose income is fixed, like a coupon.
      - id: equity
        text: {vi: "Là vốn góp, không phải khoản cho vay", en: "Is a stake in the company, not a loan to it"}
        group: both
        why:
          vi: Cổ tức cố định không biến cổ đông thành chủ nợ.
          en: A fixed dividend does not turn a shareholder into a creditor.
      - id: after-debt
        text: {vi: Đứng sau ngân hàng và trái chủ khi thanh lý, en: Ranks behind banks and bondholders}
        group: both
        why:
          vi: Ưu đãi chỉ là ưu tiên giữa các cổ đông với nhau.
          en: Preference is only a priority among shareholders.
      - id: after-tax
        text: {vi: Cổ tức được chia từ lợi nhuận sau thuế, en: Its dividend comes out of profit after tax}
        group: both
        why:
          vi: Khác với lãi vay, không loại cổ tức nào là chi phí được trừ.
          en: Unlike interest, no dividend is a deductible expense.

  - id: preferred_dividend
    title: {vi: Cổ tức ưu đãi, en: Preferred dividend}
    section: {vi: Chia cổ tức, en: Sharing the dividend}
    ask:
      vi: Mỗi cổ phiếu ưu đãi được hưởng bao nhiêu cổ tức cho một năm?
      en: What dividend is one preferred share entitled to for one year?
    symbol: d_p
    formula: par * preferred_rate
    unit: vnd
    hints:
      - {vi: "Tỷ lệ cổ tức ưu đãi được tính trên con số nào?", en: "What is the preferred rate a percentage of?"}
      - vi: Cổ tức ưu đãi tính trên mệnh giá, không phụ thuộc lợi nhuận hay thị giá.
        en: It is a percentage of par, whatever the profit or the market price.
      - $$d_p = F \times k_p$$
    mistakes:
      - id: added-par
        label: {vi: cộng cả mệnh giá, en: added the par value}
        formula: par * (1 + preferred_rate)
        say:
          vi: Mệnh giá không được hoàn lại hằng năm. Chỉ tính phần thu nhập.
          en: Par is not handed back each year. Count only the income.
      - id: several-years
        label: {vi: tính cho nhiều năm, en: counted several years}
        formula: par * preferred_rate * (years_missed + 1)
        say:
          vi: Đó là cổ tức của mọi năm đến hạn. Câu này chỉ hỏi một năm.
          en: That covers every year now due. This step asks for one year.

  - id: arrears
    title: {vi: Cổ tức còn nợ, en: Arrears}
    ask:
      vi: Tổng cổ tức ưu đãi còn nợ của các năm trước, chưa kể năm nay, là bao nhiêu?
      en: How much preferred dividend is in arrears in total, not counting this year's?
    symbol: Q
    formula: preferred_dividend * preferred_shares * years_missed / 10^6
    unit: vnd_million
    decimals: 0
    hints:
      - vi: Cổ tức ưu đãi tích lũy không mất đi khi công ty hoãn trả.
        en: A cumulative dividend does not lapse when it is skipped.
      - vi: Nhân cổ tức một năm với số cổ phiếu ưu đãi và số năm chưa trả, rồi đổi ra triệu đồng.
        en: Multiply one year's dividend by the preferred shares and the years missed, then convert to millions.
      - $$Q = d_p \times N_p \times n / 10^6$$
    mistakes:
      - id: one-year
        label: {vi: chỉ tính một năm, en: counted one year only}
        formula: preferred_dividend * preferred_shares / 10^6
        say:
          vi: Công ty đã hoãn trả {years_missed}, và năm nào cũng được cộng dồn.
          en: The company skipped {years_missed}, and each one is still owed.
      - id: included-this-year
        label: {vi: tính cả năm nay, en: included this year}
        formula: preferred_dividend * preferred_shares * (years_missed + 1) / 10^6
        say:
          vi: Cổ tức năm nay mới đến hạn, chưa phải khoản còn nợ.
          en: This year's dividend is only now due. It is not in arrears.

  - id: common_dividend
    title: {vi: Cổ tức phổ thông, en: Common dividend}
    ask:
      vi: Trong {declared} đem chia năm nay, mỗi cổ phiếu phổ thông nhận được bao nhiêu?
      en: Out of the {declared} paid this year, how much does each common share get?
    symbol: d
    formula: ((declared - arrears) * 10^6 - preferred_dividend * preferred_shares) / common_shares
    unit: vnd
    hints:
      - vi: Ai phải được trả đủ trước khi cổ đông phổ thông nhận đồng nào?
        en: Who must be paid in full before common holders get anything?
      - vi: Trừ cả khoản còn nợ lẫn cổ tức ưu đãi năm nay, rồi chia cho số cổ phiếu phổ thông.
        en: Take off both the arrears and this year's preferred dividend, then divide among the common shares.
      - $$d = \dfrac{(D - Q) \times 10^6 - d_p N_p}{N}$$.
    mistakes:
      - id: forgot-arrears
        label: {vi: bỏ sót cổ tức còn nợ, en: left out the arrears}
        formula: (declared * 10^6 - preferred_dividend * preferred_shares) / common_shares
        say:
          vi: Kết quả này chỉ đúng nếu cổ phiếu ưu đãi không tích lũy. Ở đây các năm bị hoãn phải được trả trước.
          en: That would hold for non-cumulative shares. Here the missed years are paid first.
      - id: forgot-this-year
        label: {vi: bỏ sót cổ tức ưu đãi năm nay, en: left out this year's preferred dividend}
        formula: (declared - arrears) * 10^6 / common_shares
        say:
          vi: Trả xong nợ cũ, cổ đông ưu đãi vẫn còn cổ tức của năm nay.
          en: Once the arrears are cleared, preferred holders are still due this year's dividend.
      - id: shared-equally
        label: {vi: chia đều cho hai loại, en: shared equally between the classes}
        formula: declared * 10^6 / (common_shares + preferred_shares)
        say:
          vi: "Hai loại không chia đều: một loại nhận khoản cố định trước, loại kia nhận phần còn lại."
          en: "The classes do not share alike: one takes a fixed sum first, and the other takes the rest."

  - id: voting_share
    title: {vi: Tỷ lệ biểu quyết, en: Share of the votes}
    section: {vi: Biểu quyết và chuyển nhượng, en: Votes and transfer}
    ask:
      vi: Quỹ nắm bao nhiêu phần trăm số phiếu khi bầu hội đồng quản trị?
      en: What share of the votes does the fund hold when the board is elected?
    symbol: v
    formula: fund_common / common_shares
    unit: percent
    hints:
      - {vi: "Theo điều lệ, cổ phiếu nào có phiếu bầu?", en: "Under the charter, which shares carry a vote?"}
      - vi: Bỏ cổ phiếu ưu đãi ra khỏi cả tử số lẫn mẫu số.
        en: Leave preferred shares out of both the numerator and the denominator.
      - $$v = n_c / N$$
    mistakes:
      - id: counted-preferred
        label: {vi: tính cả cổ phiếu ưu đãi, en: gave preferred shares a vote}
        formula: (fund_common + fund_preferred) / (common_shares + preferred_shares)
        say:
          vi: Đó là tỷ lệ sở hữu vốn. Cổ phiếu ưu đãi cổ tức không có phiếu bầu.
          en: That is the fund's share of the capital. These preferred shares have no vote.
      - id: all-shares-below
        label: {vi: chia cho tổng số cổ phiếu, en: divided by all shares}
        formula: fund_common / (common_shares + preferred_shares)
        say:
          vi: Mẫu số là tổng số phiếu bầu, không phải tổng số cổ phiếu.
          en: The denominator is all the votes, not all the shares.

  - id: transfer
    kind: choice
    title: {vi: Chuyển nhượng, en: Transfer}
    ask:
      vi: Quỹ muốn thoái vốn. Nhận định nào về việc chuyển nhượng là đúng?
      en: The fund may want to leave. Which statement about transfer is true?
    show: 4
    hints:
      - vi: Phân biệt bán cho nhà đầu tư khác với đòi công ty trả lại vốn, và nhớ vì sao có cổ phần ưu đãi biểu quyết.
        en: >-
          Tell selling to another investor from asking the company for the money back, and recall what voting
          preference is for.
    options:
      - id: sell-both
        text: {vi: Quỹ được tự do bán cả hai loại cổ phiếu, en: The fund may sell either class to others}
        right: true
      - id: voting-locked
        text:
          vi: Cổ phần ưu đãi biểu quyết của sáng lập viên không bán được
          en: The founders' voting-preference shares could not be sold
        right: true
      - id: redeem
        text:
          vi: Quỹ được đòi công ty hoàn lại mệnh giá vào bất cứ thời điểm nào
          en: The fund may ask the company to repay par at any time it likes
        why:
          vi: Chỉ cổ phần ưu đãi hoàn lại mới có quyền đó. Các cổ đông khác rút lui bằng cách bán.
          en: Only redeemable shares carry such a right. Other holders leave by selling.
      - id: at-par
        text: {vi: Cổ phiếu ưu đãi phải bán đúng mệnh giá, en: Preferred shares must be sold at par}
        why:
          vi: Mệnh giá là cơ sở tính cổ tức. Giá bán do hai bên thỏa thuận.
          en: Par is the base for the dividend. Buyer and seller agree the price.
      - id: creditors
        text:
          vi: Muốn bán cổ phiếu phổ thông phải được chủ nợ đồng ý
          en: Selling common shares needs the creditors' consent
        why:
          vi: Đổi cổ đông không làm công ty mất đồng vốn nào, nên chủ nợ không có quyền can thiệp.
          en: A change of holder takes nothing out of the company, so creditors have no say.
      - id: converts
        text: {vi: Cổ phiếu ưu đãi đã bán sẽ thành phổ thông, en: A preferred share turns common once it is sold}
        why:
          vi: "Quyền đi theo cổ phiếu: người mua nhận đúng các quyền của người bán."
          en: "The rights go with the share: the buyer gets just what the seller had."
      - id: company-first
        text: {vi: Cổ phiếu phổ thông chỉ được bán lại cho công ty, en: Common shares can be sold only to the company}
        why:
          vi: Điều lệ không giới hạn người mua, và công ty không buộc phải mua lại.
          en: The charter does not limit who may buy, and the company need not.
    explain:
      vi: >-
        Cổ đông rút lui bằng cách bán cho người khác theo giá thỏa thuận. Ưu đãi biểu quyết là ngoại lệ, vì quyền đó
        được trao riêng cho các sáng lập viên.
      en: >-
        Shareholders leave by selling to someone else at an agreed price. Voting preference is the exception, because
        that right was given to the founders in person.

  - id: common_recovery
    title: {vi: Phần của cổ đông phổ thông, en: Left for a common share}
    section: {vi: Nếu công ty thanh lý, en: If the company is wound up}
    intro:
      vi: >-
        Giả sử công ty giải thể thay vì chia cổ tức năm nay. Cổ đông ưu đãi được đòi mệnh giá cộng cổ tức còn nợ của
        các năm trước.
      en: >-
        Suppose the company is wound up instead of paying this year's dividend. Preferred holders can claim par plus
        the arrears of earlier years.
    ask:
      vi: Nếu bán tài sản có trật tự, thu về {orderly_sale}, mỗi cổ phiếu phổ thông nhận bao nhiêu?
      en: If an orderly sale of the assets brings {orderly_sale}, how much does each common share get?
    symbol: P_L
    formula: (orderly_sale - debts - preferred_claim) * 10^6 / common_shares
    unit: vnd
    hints:
      - {vi: Xếp những người có quyền đòi thành một hàng., en: Put the claimants in a queue.}
      - vi: >-
          Trả chủ nợ, rồi trả cổ đông ưu đãi cả mệnh giá lẫn cổ tức còn nợ. Phần còn lại chia cho cổ phiếu phổ thông.
        en: Pay the creditors, then the preferred holders' par and arrears. Common shares divide the rest.
      - $$P_L = [\,(A - L - Q) \times 10^6 - F N_p\,] / N$$.
    mistakes:
      - id: skipped-preferred
        label: {vi: bỏ qua cổ đông ưu đãi, en: skipped the preferred holders}
        formula: (orderly_sale - debts) * 10^6 / common_shares
        say:
          vi: Còn một nhóm đứng giữa chủ nợ và cổ đông phổ thông.
          en: One more group stands between the creditors and the common holders.
      - id: par-only
        label: {vi: quên cổ tức còn nợ khi thanh lý, en: left the arrears out of the claim}
        formula: ((orderly_sale - debts) * 10^6 - par * preferred_shares) / common_shares
        say:
          vi: Cổ đông ưu đãi được đòi cả cổ tức còn nợ, không chỉ mệnh giá.
          en: The preferred claim includes the arrears as well as par.

  - id: fire_sale_outcome
    kind: choice
    title: {vi: Khi bán tháo, en: In a fire sale}
    ask:
      vi: Nếu phải bán tháo và chỉ thu được {fire_sale}, tiền hết ở nhóm nào?
      en: If a fire sale brings only {fire_sale}, where does the money run out?
    formula: IF(fire_sale < debts, "creditors", IF(fire_sale < debts + preferred_claim, "preferred", "common"))
    hints:
      - {vi: Lần lượt trừ từng quyền đòi theo thứ tự ưu tiên., en: Take off each claim in order of priority.}
    options:
      - id: creditors
        text: {vi: "Chủ nợ không thu đủ, cổ đông mất trắng", en: "Creditors fall short, and shareholders get nothing"}
        why: {vi: So số tiền thu được với tổng nợ phải trả., en: Compare the proceeds with what creditors are owed.}
      - id: preferred
        text:
          vi: Chủ nợ thu đủ, cổ đông ưu đãi nhận một phần
          en: Creditors are paid, and preferred holders get a part
        why:
          vi: Sau khi trả nợ có còn tiền không, và có đủ cho mệnh giá cộng cổ tức còn nợ không?
          en: Is anything left after the debts, and does it cover par plus arrears?
      - id: common
        text:
          vi: Cổ đông ưu đãi thu đủ, phổ thông vẫn còn phần
          en: Preferred holders are paid, and common get the rest
        why:
          vi: Cổ đông phổ thông chỉ có phần khi cả hai nhóm đứng trước đã nhận đủ.
          en: Common holders get something only after both groups ahead are paid in full.
    explain:
      vi: >-
        Chủ nợ đứng đầu hàng với {debts}. Tiếp theo là cổ đông ưu đãi với {preferred_claim}. Cổ đông phổ thông chỉ có
        phần nếu tiền bán vượt tổng hai khoản đó.
      en: >-
        Creditors stand first, for {debts}. Preferred holders come next, for {preferred_claim}. Common holders get
        something only if the proceeds exceed the two together.

charts:
  - id: queue
    after: fire_sale_outcome
    needs: [common_recovery]
    title: {vi: Mỗi nhóm nhận bao nhiêu khi thanh lý, en: What each group gets in a liquidation}
    note:
      vi: Mỗi đường chỉ bắt đầu đi lên khi nhóm đứng trước đã nhận đủ.
      en: Each line starts to rise only when the group ahead has been paid in full.
    x:
      label: {vi: Tiền bán tài sản, en: Proceeds of the assets}
      unit: vnd_million
      sweep: orderly_sale
      from: 100000
      to: 300000
      points: 81
    y: {label: {vi: Số tiền nhận được, en: Amount received}, unit: vnd_million}
    series:
      - label: {vi: Chủ nợ, en: Creditors}
        type: line
        y: MIN(orderly_sale, debts)
      - label: {vi: Cổ đông ưu đãi, en: Preferred holders}
        type: line
        y: MIN(MAX(orderly_sale - debts, 0), preferred_claim)
      - label: {vi: Cổ đông phổ thông, en: Common holders}
        type: line
        y: MAX(orderly_sale - debts - preferred_claim, 0)

lesson:
  vi: >-
    Cổ phiếu ưu đãi mua một chỗ đứng trước trong hàng: {arrears} cổ tức còn nợ phải được trả xong thì cổ phiếu phổ
    thông mới nhận {common_dividend}. Cái giá là không có phiếu bầu và không hưởng phần tăng thêm. Cổ đông phổ thông
    nhận **phần còn lại**, nên họ chịu lỗ đầu tiên, hưởng trọn thành công, và đòi suất sinh lợi cao nhất. Mọi mô hình
    định giá cổ phiếu đều là cách ước lượng phần còn lại ấy.
  en: >-
    A preferred share buys an earlier place in the queue: {arrears} of arrears must be cleared before a common share
    gets its {common_dividend}. The price of that place is no vote and no upside. Common holders own **what is left**,
    so they lose first, keep all of any success, and ask the highest return. Every model of share value is a way to
    estimate that remainder.
