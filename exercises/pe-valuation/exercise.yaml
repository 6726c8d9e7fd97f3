format: 1
title: {vi: Định giá bằng hệ số P/E, en: Valuing by the P/E ratio}
topic: share-valuation
order: 40
minutes: 25
teaches:
  vi: Suy ra P/E nội tại từ tỷ lệ chi trả, tăng trưởng và rủi ro, so với P/E ngành, và biết khi nào P/E đánh lừa.
  en: >-
    Derive an intrinsic P/E from payout, growth and risk, set it against the industry's, and know when a P/E misleads.
source:
  vi: >-
    Số liệu gốc theo một bài giảng đại học Việt Nam về phân tích và định giá cổ phiếu. Bối cảnh và các biến thể chỉ để
    minh họa.
  en: >-
    The published figures follow a Vietnamese university lecture on share analysis and valuation. The setting and the
    variants are illustrative.

given:
  eps:
    label: {vi: EPS năm nay, en: EPS this year}
    symbol: EPS_0
    value: 2
    unit: usd
    vary: {from: 1.5, to: 4.5, step: 0.25}
  payout:
    label: {vi: Tỷ lệ chi trả cổ tức, en: Payout ratio}
    symbol: p
    value: 30%
    vary: {among: [30%, 35%, 40%, 45%, 55%, 60%]}
  roe:
    label: {vi: Suất sinh lợi trên vốn chủ sở hữu, en: Return on equity}
    symbol: ROE
    value: 16%
    vary: {from: 11%, to: 18%, step: 0.5%}
  required_return:
    label: {vi: Suất sinh lợi yêu cầu, en: Required return}
    symbol: r
    value: 14%
    vary: {from: 12%, to: 15%, step: 0.5%}
  industry_pe:
    label: {vi: "P/E bình quân ngành, trên EPS năm nay", en: "Industry P/E, on this year's EPS"}
    symbol: (P/E)_{\text{ind}}
    value: 11.5
    unit: times
    vary: {from: 6, to: 12, step: 0.5}

require:
  - required_return - growth >= 2.5%
  - ABS(roe - required_return) >= 1%
  - (intrinsic_pe - no_growth_pe) * SIGN(roe - required_return) >= 0.2
  - ABS(price / peer_price - 1) >= 3%

steps:
  - id: growth
    title: {vi: Tốc độ tăng trưởng, en: Growth rate}
    section: {vi: P/E từ các yếu tố cơ bản, en: A P/E from fundamentals}
    ask:
      vi: Lợi nhuận và cổ tức của X có thể tăng bền vững bao nhiêu mỗi năm?
      en: How fast can X's earnings and dividends grow each year, sustainably?
    symbol: g
    formula: roe * (1 - payout)
    unit: percent
    hints:
      - {vi: "Tăng trưởng đến từ phần lợi nhuận nào?", en: "Which part of profit pays for growth?"}
      - vi: Lợi nhuận giữ lại được tái đầu tư và sinh lợi bằng ROE.
        en: Retained profit is reinvested, and earns the ROE.
      - $$g = ROE \times (1 - p)$$
    mistakes:
      - id: used-payout
        label: {vi: nhân ROE với tỷ lệ chi trả, en: multiplied ROE by the payout}
        formula: roe * payout
        say:
          vi: "{payout} là phần đem chia. Chỉ phần giữ lại mới tạo tăng trưởng."
          en: "{payout} is the part paid out. Only the part kept brings growth."
      - id: used-required-return
        label: {vi: dùng r thay cho ROE, en: used the required return for ROE}
        formula: required_return * (1 - payout)
        say:
          vi: Vốn giữ lại sinh lợi theo mức công ty kiếm được, không theo mức cổ đông đòi hỏi.
          en: Retained money earns what the company makes on it, not what investors ask.

  - id: intrinsic_pe
    title: {vi: P/E nội tại, en: Intrinsic P/E}
    ask:
      vi: P/E nội tại của X, tính trên EPS năm nay, là bao nhiêu?
      en: What is X's intrinsic P/E, on this year's EPS?
    symbol: P/E
    formula: payout * (1 + growth) / (required_return - growth)
    unit: times
    hints:
      - vi: Bắt đầu từ mô hình Gordon, rồi chia hai vế cho EPS năm nay.
        en: Start from the Gordon model, and divide both sides by this year's EPS.
      - vi: Cổ tức năm tới bằng EPS năm nay, tăng thêm một năm, nhân với tỷ lệ chi trả.
        en: Next year's dividend is this year's EPS, grown one year, times the payout ratio.
      - $$P/E = \dfrac{p\,(1 + g)}{r - g}$$
    mistakes:
      - id: forward-pe
        label: {vi: tính P/E trên EPS năm tới, en: gave the P/E on next year's EPS}
        formula: payout / (required_return - growth)
        say:
          vi: Đó là P/E trên EPS năm tới. Trên EPS năm nay, tử số cần thêm một năm tăng trưởng.
          en: That is the P/E on next year's EPS. On this year's, the numerator needs a year of growth.
      - id: used-retention
        label: {vi: dùng tỷ lệ giữ lại ở tử số, en: put retention in the numerator}
        formula: (1 - payout) * (1 + growth) / (required_return - growth)
        say:
          vi: Cổ đông nhận phần được chia, không phải phần giữ lại.
          en: Shareholders receive the part paid out, not the part kept.
      - id: all-earnings
        label: {vi: bỏ quên tỷ lệ chi trả, en: left out the payout ratio}
        formula: (1 + growth) / (required_return - growth)
        say:
          vi: Công ty không thể vừa chia hết lợi nhuận vừa tái đầu tư để tăng trưởng.
          en: A company cannot both pay out all its earnings and reinvest them to grow.

  - id: price
    title: {vi: Giá trị nội tại, en: Intrinsic value}
    ask:
      vi: Theo P/E nội tại, một cổ phiếu X đáng giá bao nhiêu?
      en: At its intrinsic P/E, what is one share of X worth?
    symbol: P_0
    formula: intrinsic_pe * eps
    unit: usd
    hints:
      - {vi: "Hệ số của bạn được tính trên EPS của năm nào?", en: "On which year's EPS is your multiple built?"}
      - vi: Nhân hệ số với đúng loại EPS đã dùng để định nghĩa nó.
        en: Apply a multiple to the same EPS that defines it.
      - $$P_0 = P/E \times EPS_0$$
    mistakes:
      - id: growth-twice
        label: {vi: tính tăng trưởng hai lần, en: counted growth twice}
        formula: intrinsic_pe * eps * (1 + growth)
        say:
          vi: Hệ số đã chứa một năm tăng trưởng. Nhân với EPS năm tới là tính năm đó hai lần.
          en: The multiple already holds a year of growth. Applying it to next year's EPS counts that year twice.
      - id: on-dividend
        label: {vi: nhân P/E với cổ tức, en: applied the P/E to the dividend}
        formula: intrinsic_pe * eps * payout
        say:
          vi: P/E là bội số của thu nhập. Tỷ lệ chi trả đã nằm trong hệ số.
          en: A P/E multiplies earnings. The payout is already inside it.

  - id: peer_price
    title: {vi: Giá theo P/E ngành, en: Price at the industry P/E}
    section: {vi: So với ngành, en: Against the industry}
    ask:
      vi: Nếu được định giá như công ty trung bình trong ngành, một cổ phiếu X có giá bao nhiêu?
      en: Priced like the industry's average firm, what would a share of X cost?
    symbol: P_{\text{ind}}
    formula: industry_pe * eps
    unit: usd
    hints:
      - vi: Thị trường trả bao nhiêu cho mỗi đô la lợi nhuận của ngành này?
        en: What does the market pay for a dollar of this industry's earnings?
      - vi: Áp hệ số của ngành vào thu nhập năm nay của X.
        en: Apply the industry's multiple to X's earnings this year.
      - $$P_{\text{ind}} = (P/E)_{\text{ind}} \times EPS_0$$.
    mistakes:
      - id: next-years-eps
        label: {vi: dùng EPS năm tới, en: used next year's EPS}
        formula: industry_pe * eps * (1 + growth)
        say:
          vi: P/E ngành được đo trên EPS năm nay, nên phải nhân với EPS năm nay.
          en: The industry's P/E is measured on this year's EPS, so it goes with this year's EPS.
      - id: peer-on-dividend
        label: {vi: nhân P/E ngành với cổ tức, en: applied the industry P/E to the dividend}
        formula: industry_pe * eps * payout
        say:
          vi: Chữ E trong P/E là toàn bộ thu nhập, dù chia hay giữ lại.
          en: The E in P/E is all earnings, whether paid out or kept.

  - id: decision
    kind: choice
    title: {vi: Giá chào bán, en: The offer price}
    ask:
      vi: X sẽ được chào bán đúng theo P/E ngành. So với các yếu tố cơ bản của nó, mức giá đó thế nào?
      en: X will be offered at exactly the industry P/E. Against its fundamentals, how is that price?
    formula: IF(price > peer_price, "cheap", "dear")
    hints:
      - {vi: Đặt hai mức giá bạn vừa tính cạnh nhau., en: Put your two prices side by side.}
    options:
      - id: cheap
        text: {vi: "Rẻ: X xứng đáng có hệ số cao hơn ngành", en: "Low: X deserves a higher multiple than its peers"}
        why: {vi: "P/E nội tại của bạn có cao hơn P/E ngành không?", en: "Is your intrinsic P/E above the industry's?"}
      - id: dear
        text: {vi: "Đắt: X chỉ xứng với hệ số thấp hơn ngành", en: "High: X deserves a lower multiple than its peers"}
        why: {vi: "P/E nội tại của bạn có thấp hơn P/E ngành không?", en: "Is your intrinsic P/E below the industry's?"}
    explain:
      vi: Các yếu tố cơ bản cho {price}, còn hệ số của ngành cho {peer_price}.
      en: The fundamentals give {price}, and the multiple of the industry gives {peer_price}.

  - id: peg
    title: {vi: Hệ số PEG, en: PEG ratio}
    section: {vi: Trả bao nhiêu cho tăng trưởng, en: What growth is worth}
    ask:
      vi: Hệ số PEG của X, tính theo P/E nội tại, là bao nhiêu?
      en: What is X's PEG ratio, on its intrinsic P/E?
    symbol: PEG
    formula: intrinsic_pe / (growth * 100)
    unit: number
    hints:
      - vi: PEG cho biết phải trả bao nhiêu đơn vị P/E cho mỗi điểm phần trăm tăng trưởng.
        en: PEG is the P/E paid for each percentage point of growth.
      - vi: "Viết tăng trưởng theo điểm phần trăm: 20% là 20, không phải 0,20."
        en: "Write growth in percentage points: 20% is 20, not 0.20."
      - $$PEG = \dfrac{P/E}{100\,g}$$
    mistakes:
      - id: growth-as-fraction
        label: {vi: để g ở dạng thập phân, en: left growth as a fraction}
        formula: intrinsic_pe / growth
        say:
          vi: Theo quy ước, PEG chia cho số điểm phần trăm tăng trưởng.
          en: By convention, PEG divides by growth in percentage points.
      - id: industry-peg
        label: {vi: dùng P/E ngành, en: used the industry P/E}
        formula: industry_pe / (growth * 100)
        say: {vi: Câu này hỏi theo P/E nội tại của chính X., en: This step asks for X's own intrinsic P/E.}
      - id: upside-down
        label: {vi: đảo tử số và mẫu số, en: inverted the ratio}
        formula: growth * 100 / intrinsic_pe
        say: {vi: "Tên gọi cho biết thứ tự: P/E chia cho G.", en: "The name gives the order: P/E over G."}
    explain:
      vi: >-
        Theo kinh nghiệm, PEG dưới 1 được coi là rẻ. Quy tắc này bỏ qua rủi ro và tỷ lệ chi trả, nên một cổ phiếu được
        định giá đúng vẫn có thể có PEG khác xa 1.
      en: >-
        A rule of thumb calls a PEG below 1 cheap. It ignores risk and payout, so a fairly priced share can have a PEG
        far from 1.

  - id: no_growth_pe
    title: {vi: P/E khi không tăng trưởng, en: P/E without growth}
    ask:
      vi: Nếu X chia hết lợi nhuận và không tăng trưởng, P/E của nó là bao nhiêu?
      en: If X paid out all its earnings and never grew, what would its P/E be?
    symbol: (P/E)_0
    formula: 1 / required_return
    unit: times
    hints:
      - {vi: "Khi đó cổ tức bằng EPS, năm nào cũng vậy.", en: "The dividend would then equal EPS, every year."}
      - vi: Định giá một dòng tiền đều vô hạn bằng EPS, rồi chia cho EPS.
        en: Value a level perpetuity of EPS, then divide by EPS.
      - $$(P/E)_0 = 1 / r$$
    mistakes:
      - id: kept-payout
        label: {vi: giữ tỷ lệ chi trả cũ, en: kept the old payout ratio}
        formula: payout / required_return
        say:
          vi: "Không tăng trưởng thì không cần giữ lại gì: toàn bộ lợi nhuận được chia."
          en: "With no growth nothing need be kept: all earnings are paid out."
      - id: gave-price
        label: {vi: tính giá thay vì hệ số, en: "gave the price, not the multiple"}
        formula: eps / required_return
        say:
          vi: Đó là giá cổ phiếu. P/E là giá trên mỗi đô la thu nhập.
          en: That is the share price. A P/E is the price of each dollar of earnings.
      - id: used-roe
        label: {vi: dùng ROE thay cho r, en: used ROE for the required return}
        formula: 1 / roe
        say:
          vi: Dòng tiền được chiết khấu theo mức nhà đầu tư đòi hỏi, không theo ROE.
          en: Cash is discounted at what investors require, not at the ROE.

  - id: reinvestment
    kind: choice
    title: {vi: Giữ lại có đáng không, en: "Is retention worthwhile?"}
    ask:
      vi: Mỗi đô la X giữ lại để tái đầu tư có tác động gì đến cổ đông?
      en: What does each dollar that X keeps and reinvests do for its shareholders?
    formula: IF(roe > required_return, "creates", "destroys")
    hints:
      - vi: So mức công ty kiếm được trên đô la đó với mức cổ đông đòi hỏi.
        en: Compare what the company earns on that dollar with what shareholders require.
    options:
      - id: creates
        text: {vi: Tạo ra hơn một đô la giá trị, en: It yields more than a dollar of value}
        why:
          vi: Tăng trưởng chỉ tạo giá trị khi ROE vượt suất sinh lợi yêu cầu.
          en: Growth creates value only when ROE beats the required return.
      - id: destroys
        text: {vi: Tạo ra chưa đến một đô la giá trị, en: It yields less than a dollar of value}
        why:
          vi: Tái đầu tư chỉ làm mất giá trị khi ROE thấp hơn suất sinh lợi yêu cầu.
          en: Reinvesting loses value only when ROE falls short of the required return.
      - id: neutral
        text: {vi: Tạo ra đúng một đô la giá trị, en: It yields exactly a dollar of value}
        why:
          vi: Điều đó chỉ xảy ra khi ROE đúng bằng suất sinh lợi yêu cầu.
          en: That happens only when ROE equals the required return.
    explain:
      vi: Một đô la giữ lại sinh ra {roe} mỗi năm, trong khi cổ đông đòi {required_return}. Nó đáng giá ROE / r đô la.
      en: >-
        A retained dollar earns {roe} a year, while shareholders require {required_return}. It is worth ROE / r
        dollars.

  - id: limits
    kind: choices
    title: {vi: Giới hạn của P/E, en: Limits of the P/E}
    ask: {vi: "Những nhận định nào về P/E là đúng?", en: "Which statements about the P/E are true?"}
    show: 5
    hints:
      - vi: Điều gì có thể làm sai lệch chữ E, và điều gì có thể làm sai lệch nhóm so sánh?
        en: What can distort the E, and what can distort the peers?
    options:
      - id: losses
        text: {vi: P/E vô nghĩa khi công ty thua lỗ, en: It is meaningless for a firm that makes a loss}
        right: true
        why:
          vi: EPS âm cho hệ số âm, không thể so sánh được.
          en: A negative EPS gives a negative multiple, which compares with nothing.
      - id: one-off
        text: {vi: Một khoản lãi bất thường làm cổ phiếu trông rẻ, en: A one-off gain makes a share look cheap}
        right: true
        why: {vi: E tăng tạm thời sẽ kéo P/E xuống., en: A passing rise in E pulls the P/E down.}
      - id: bubble
        text:
          vi: Cả ngành bị định giá cao thì giá so sánh cũng cao
          en: An overpriced industry inflates the peer price
        right: true
        why: {vi: So sánh chỉ cho giá trị tương đối., en: A comparison gives only a relative value.}
      - id: accounting
        text: {vi: Chính sách khấu hao có thể làm P/E thay đổi, en: Depreciation policy can change it}
        right: true
        why:
          vi: E là con số kế toán, phụ thuộc vào lựa chọn kế toán.
          en: E is an accounting figure, and moves with accounting choices.
      - id: low-is-bargain
        text: {vi: P/E thấp hơn ngành chứng tỏ cổ phiếu đang rẻ, en: A P/E below the industry's proves a bargain}
        why:
          vi: Hệ số thấp có thể là xứng đáng, do rủi ro cao hoặc tăng trưởng kém.
          en: A low multiple may be deserved, through high risk or poor growth.
      - id: risk-raises
        text: {vi: Rủi ro cao hơn làm P/E nội tại cao hơn, en: More risk justifies a higher intrinsic P/E}
        why: {vi: "Rủi ro làm r tăng, mà r nằm ở mẫu số.", en: "Risk raises r, and r is in the denominator."}
      - id: any-industry
        text:
          vi: Có thể so trực tiếp P/E của ngân hàng với hãng phần mềm
          en: A bank's P/E compares directly with a software firm's
        why:
          vi: Chỉ so được các công ty có tăng trưởng, rủi ro và tỷ lệ chi trả tương tự.
          en: Multiples compare only where growth, risk and payout are alike.
      - id: split
        text: {vi: Chia tách cổ phiếu làm P/E giảm theo, en: A share split lowers it}
        why: {vi: Chia tách làm giá và EPS giảm cùng một tỷ lệ., en: A split cuts price and EPS in the same proportion.}

charts:
  - id: multiples
    after: reinvestment
    needs: [decision, price]
    title: {vi: Ba hệ số P/E cho cùng một công ty, en: Three P/E ratios for one company}
    note:
      vi: Khoảng cách giữa hai cột đầu là tác động của việc giữ lại lợi nhuận để tăng trưởng.
      en: The gap between the first two bars is the effect of keeping earnings to grow.
    x:
      label: {vi: Cơ sở, en: Basis}
      categories:
        - {vi: Không tăng trưởng, en: No growth}
        - {vi: Nội tại, en: Intrinsic}
        - {vi: Ngành, en: Industry}
    y: {label: P/E, unit: times}
    series:
      - label: P/E
        type: bar
        y: [no_growth_pe, intrinsic_pe, industry_pe]

lesson:
  vi: >-
    P/E là mô hình chiết khấu cổ tức được nén thành một con số. Không tăng trưởng, X đáng giá {no_growth_pe} thu nhập.
    Với chính sách tái đầu tư hiện nay, hệ số là {intrinsic_pe}, tức {price} một cổ phiếu, so với {peer_price} theo
    ngành. Mượn P/E của ngành là mượn luôn tăng trưởng, rủi ro và cả sai lầm của thị trường về ngành đó. Và hãy luôn
    hỏi hệ số được tính trên EPS của năm nào.
  en: >-
    A P/E is a dividend model squeezed into one number. Without growth, X is worth {no_growth_pe} its earnings. With
    its present reinvestment the multiple is {intrinsic_pe}, or {price} a share, against {peer_price} at the
    industry's. To borrow an industry's P/E is to borrow its growth, its risk and the market's errors about it. And
    always ask which year's EPS a multiple is built on.
