format: 1
title: {vi: "TMS và HTV: khoảng cách P/E", en: "TMS and HTV: the P/E gap"}
topic: share-valuation
order: 50
minutes: 20
teaches:
  vi: Vì sao mua một công ty có P/E thấp bằng cổ phiếu làm EPS tăng và P/E giảm mà không ai giàu thêm.
  en: Why buying a low-P/E firm with shares lifts EPS and lowers the P/E, and makes nobody richer.
source:
  vi: >-
    Số liệu gốc theo một bài giảng đại học Việt Nam về phân tích và định giá cổ phiếu. Đây là ví dụ minh họa, không
    phải số liệu thực của hai công ty.
  en: >-
    The published figures follow a Vietnamese university lecture on share analysis and valuation. They are
    illustrative, and are not the two companies' real figures.

given:
  eps:
    label: {vi: EPS của mỗi công ty, en: EPS of each firm}
    symbol: EPS
    value: 3000
    unit: vnd
    vary: {from: 2000, to: 4500, step: 250}
  shares:
    label: {vi: Số cổ phiếu của mỗi công ty, en: Shares of each firm}
    symbol: N
    value: 10
    unit: shares
    vary: {from: 10, to: 60, step: 10}
  buyer_price:
    label: {vi: Giá cổ phiếu TMS, en: TMS share price}
    symbol: P_T
    value: 60000
    unit: vnd
    vary: {from: 50000, to: 90000, step: 5000}
  price_ratio:
    label: {vi: Giá HTV so với giá TMS, en: HTV's price as a share of TMS's}
    symbol: k
    value: 50%
    vary: {from: 30%, to: 70%, step: 10%}
    hidden: true
  target_price:
    label: {vi: Giá cổ phiếu HTV, en: HTV share price}
    symbol: P_H
    formula: ROUND(buyer_price * price_ratio, 0)
    unit: vnd
  other_pe:
    label: {vi: P/E của công ty mục tiêu kế tiếp, en: P/E of the next target}
    symbol: (P/E)_X
    value: 18
    unit: times
    vary: {from: 8, to: 26, step: 1}

require:
  - ABS(other_pe - pe_after) >= 1.5

steps:
  - id: pe_before
    title: {vi: P/E của TMS trước sáp nhập, en: TMS's P/E before}
    section: {vi: Trước thương vụ, en: Before the deal}
    ask: {vi: "P/E của TMS hiện nay là bao nhiêu?", en: "What is TMS's P/E today?"}
    symbol: (P/E)_T
    formula: buyer_price / eps
    unit: times
    hints:
      - vi: Nhà đầu tư đang trả bao nhiêu cho mỗi đồng lợi nhuận của TMS?
        en: What do investors pay for each dong that TMS earns?
      - vi: So giá một cổ phiếu với thu nhập của một cổ phiếu.
        en: Set the price of one share against the earnings of one share.
      - $$(P/E)_T = P_T / EPS$$
    mistakes:
      - id: used-target
        label: {vi: dùng giá của HTV, en: used HTV's price}
        formula: target_price / eps
        say: {vi: Đó là P/E của HTV. Câu này hỏi về bên mua., en: That is HTV's P/E. This step is about the buyer.}
      - id: total-earnings
        label: {vi: chia giá cho tổng lợi nhuận, en: divided the price by total earnings}
        formula: buyer_price / (eps * shares)
        say:
          vi: Giá là của một cổ phiếu, nên thu nhập cũng phải là của một cổ phiếu.
          en: The price is for one share, so the earnings must be too.

  - id: new_shares
    title: {vi: Số cổ phiếu phát hành, en: Shares issued}
    tolerance: exact
    section: {vi: Thương vụ, en: The deal}
    ask:
      vi: TMS phải phát hành bao nhiêu cổ phiếu mới để mua toàn bộ HTV?
      en: How many new shares must TMS issue to buy all of HTV?
    symbol: \Delta N
    formula: shares * target_price / buyer_price
    unit: shares
    hints:
      - vi: TMS trả bằng cổ phiếu của mình. Mỗi cổ phiếu đó đáng giá bao nhiêu?
        en: TMS pays in its own shares. What is each of them worth?
      - vi: Tính giá trị thị trường của HTV, rồi xem cần bao nhiêu cổ phiếu TMS để có đúng giá trị đó.
        en: Find HTV's market value, then the number of TMS shares that are worth as much.
      - $$\Delta N = N \times P_H / P_T$$
    mistakes:
      - id: one-for-one
        label: {vi: đổi một lấy một, en: swapped one for one}
        formula: shares
        say:
          vi: Hai cổ phiếu có cùng EPS nhưng khác giá. Tỷ lệ hoán đổi đi theo giá.
          en: The shares have the same EPS but different prices. The exchange goes by price.
      - id: ratio-inverted
        label: {vi: đảo tỷ lệ hoán đổi, en: inverted the exchange ratio}
        formula: shares * buyer_price / target_price
        say:
          vi: Cổ phiếu TMS đắt hơn, nên cần ít cổ phiếu hơn số nhận về.
          en: TMS's shares are dearer, so it needs fewer than it receives.
      - id: gave-total
        label: {vi: tính tổng số cổ phiếu, en: gave the total outstanding}
        formula: shares + shares * target_price / buyer_price
        say:
          vi: Đó là tổng số cổ phiếu sau thương vụ. Chỉ đếm số mới phát hành.
          en: That is the total after the deal. Count only the new ones.

  - id: total_earnings
    title: {vi: Tổng lợi nhuận, en: Combined earnings}
    ask:
      vi: Tổng lợi nhuận hằng năm của công ty sau sáp nhập là bao nhiêu?
      en: What are the merged firm's total yearly earnings?
    symbol: E
    formula: eps * shares + eps * shares
    unit: vnd
    hints:
      - vi: Hoạt động kinh doanh của hai công ty có gì thay đổi không?
        en: Does anything change in either business?
      - vi: Tính lợi nhuận của từng công ty theo số cổ phiếu cũ của nó, rồi cộng lại.
        en: Work out each firm's earnings on its own old shares, and add them.
      - $$E = EPS \times N + EPS \times N$$
    mistakes:
      - id: on-new-count
        label: {vi: nhân EPS cũ với số cổ phiếu mới, en: put the old EPS on the new share count}
        formula: eps * (shares + new_shares)
        say:
          vi: TMS nhận toàn bộ lợi nhuận của HTV, bất kể đã phát hành bao nhiêu cổ phiếu.
          en: TMS gets all of HTV's earnings, however many shares it issued.
      - id: one-firm
        label: {vi: chỉ tính một công ty, en: counted one firm}
        formula: eps * shares
        say: {vi: Bây giờ lợi nhuận của HTV cũng thuộc về TMS., en: HTV's earnings now belong to TMS too.}

  - id: eps_after
    title: {vi: EPS sau sáp nhập, en: EPS after}
    ask: {vi: "EPS của TMS sau sáp nhập là bao nhiêu?", en: "What is TMS's EPS after the merger?"}
    symbol: EPS'
    formula: total_earnings / (shares + new_shares)
    unit: vnd
    hints:
      - {vi: "Sau thương vụ còn những cổ phiếu nào lưu hành?", en: "Which shares are outstanding after the deal?"}
      - vi: Cổ phiếu HTV bị hủy. Còn lại cổ phiếu cũ và cổ phiếu mới của TMS.
        en: HTV's shares are cancelled. TMS's old and new shares remain.
      - $$EPS' = E / (N + \Delta N)$$
    mistakes:
      - id: old-count
        label: {vi: chia cho số cổ phiếu cũ, en: used the old share count}
        formula: total_earnings / shares
        say:
          vi: Cổ đông cũ của HTV giờ cũng được chia lợi nhuận.
          en: HTV's former owners now share in the earnings too.
      - id: both-counts
        label: {vi: cộng số cổ phiếu của hai công ty, en: added both share counts}
        formula: total_earnings / (2 * shares)
        say:
          vi: Cổ phiếu HTV không còn nữa. Chúng đã được đổi lấy cổ phiếu TMS mới.
          en: HTV's shares are gone. They were exchanged for new TMS shares.

  - id: total_value
    title: {vi: Tổng giá trị thị trường, en: Combined market value}
    section: {vi: Thị trường nghĩ gì, en: What the market makes of it}
    ask:
      vi: Nếu nhà đầu tư hiểu rằng thương vụ không tạo thêm gì, công ty sau sáp nhập có giá trị thị trường bao nhiêu?
      en: If investors see that the deal creates nothing, what is the merged firm's market value?
    symbol: V
    formula: shares * buyer_price + shares * target_price
    unit: vnd
    hints:
      - vi: Đặt hai doanh nghiệp dưới một cái tên không làm dòng tiền nào thay đổi.
        en: Putting two businesses under one name changes no cash flow.
      - vi: Giá trị của tổng thể bằng tổng giá trị hai phần trước thương vụ.
        en: The whole is worth what its two parts were worth before.
      - $$V = N \times P_T + N \times P_H$$
    mistakes:
      - id: kept-pe
        label: {vi: giữ nguyên P/E của TMS, en: kept TMS's P/E}
        formula: total_earnings * pe_before
        say:
          vi: Bạn đang trả cho lợi nhuận của HTV theo hệ số của TMS, dù triển vọng của nó không đổi.
          en: That prices HTV's earnings at TMS's multiple, though their prospects have not changed.
      - id: buyer-only
        label: {vi: chỉ tính TMS, en: counted TMS alone}
        formula: shares * buyer_price
        say: {vi: Công ty mới sở hữu cả doanh nghiệp của HTV., en: The merged firm owns HTV's business as well.}

  - id: pe_after
    title: {vi: P/E sau sáp nhập, en: P/E after}
    ask: {vi: "Khi đó P/E của công ty sau sáp nhập là bao nhiêu?", en: "What is the merged firm's P/E then?"}
    symbol: (P/E)'
    formula: total_value / total_earnings
    unit: times
    hints:
      - vi: P/E tính được cho cả công ty, không chỉ cho một cổ phiếu.
        en: A P/E can be worked out for a whole firm as well as for one share.
      - {vi: So tổng giá trị thị trường với tổng lợi nhuận., en: Set total market value against total earnings.}
      - $$(P/E)' = V / E$$
    mistakes:
      - id: unchanged
        label: {vi: cho rằng P/E không đổi, en: assumed an unchanged P/E}
        formula: pe_before
        say:
          vi: Một nửa lợi nhuận giờ đến từ doanh nghiệp mà thị trường định giá thấp hơn.
          en: Half the earnings now come from a business that the market rates lower.
      - id: buyer-earnings
        label: {vi: chỉ dùng lợi nhuận của TMS, en: used TMS's earnings alone}
        formula: total_value / (eps * shares)
        say:
          vi: Giá trị là của cả hai công ty, nên lợi nhuận cũng phải của cả hai.
          en: The value is for both firms, so the earnings must be too.

  - id: illusion_price
    title: {vi: Giá nếu thị trường bị đánh lừa, en: Price if the market is fooled}
    ask:
      vi: >-
        Nếu nhà đầu tư tưởng EPS tăng là tăng trưởng thật và giữ nguyên P/E cũ của TMS, giá cổ phiếu sẽ là bao nhiêu?
      en: If investors took the rise in EPS for real growth and kept TMS's old P/E, what would the share price be?
    symbol: P^*
    formula: pe_before * eps_after
    unit: vnd
    hints:
      - {vi: "Họ dùng hệ số nào, và nhìn thấy EPS nào?", en: "Which multiple do they use, and which EPS do they see?"}
      - vi: Áp hệ số trước thương vụ vào EPS sau thương vụ.
        en: Apply the multiple from before the deal to the EPS after it.
      - $$P^* = (P/E)_T \times EPS'$$
    mistakes:
      - id: fair-price
        label: {vi: dùng P/E sau sáp nhập, en: used the merged P/E}
        formula: pe_after * eps_after
        say:
          vi: Đó là giá trong một thị trường tỉnh táo. Ở đây nhà đầu tư không hạ hệ số.
          en: That is the price in a clear-eyed market. Here investors do not lower the multiple.

  - id: meaning
    kind: choice
    title: {vi: Ý nghĩa của EPS tăng, en: What the higher EPS means}
    ask:
      vi: Trong một thị trường tỉnh táo, thương vụ có ý nghĩa gì với cổ đông cũ của TMS?
      en: In a clear-eyed market, what does the deal mean for TMS's original shareholders?
    show: 4
    hints:
      - vi: Tính giá một cổ phiếu từ tổng giá trị và số cổ phiếu sau thương vụ.
        en: Work out a share's price from the total value and the shares after the deal.
    options:
      - id: same-wealth
        text: {vi: Của cải của họ không thay đổi, en: Their wealth is just what it was}
        right: true
      - id: trade
        text:
          vi: Họ đổi tăng trưởng mai sau lấy lợi nhuận hôm nay
          en: They trade future growth for more earnings today
        right: true
      - id: richer
        text: {vi: Họ giàu thêm đúng bằng tỷ lệ tăng của EPS, en: They are richer by the percentage rise in EPS}
        why:
          vi: Của cải là giá cổ phiếu, không phải EPS. Hệ số đã thay đổi thế nào?
          en: Wealth is the share price, not EPS. What happened to the multiple?
      - id: diluted
        text: {vi: Họ nghèo đi vì tỷ lệ sở hữu bị pha loãng, en: "They are poorer, as their stake is diluted"}
        why:
          vi: Họ sở hữu phần nhỏ hơn của một công ty lớn hơn, và đã mua đúng giá.
          en: They own a smaller part of a larger firm, bought at a fair price.
      - id: from-target
        text:
          vi: Họ được lợi bằng đúng phần mà cổ đông HTV bị thiệt
          en: They gain just what HTV's shareholders lose in the exchange
        why:
          vi: Cổ đông HTV nhận số cổ phiếu có giá trị đúng bằng thứ họ trao đi.
          en: HTV's holders get shares worth exactly what they gave up.
      - id: pe-loss
        text: {vi: Họ bị thiệt vì P/E thay đổi, en: "They lose, as the P/E changes"}
        why:
          vi: Giá bằng P/E nhân EPS, và cả hai đều đã thay đổi.
          en: Price is P/E times EPS, and both have moved.
      - id: cheap-buy
        text: {vi: Họ được lợi vì mua được lợi nhuận giá rẻ, en: They gain by buying earnings cheaply}
        why:
          vi: Lợi nhuận của HTV rẻ vì nó tăng chậm hơn. Trả đúng giá thì không có món hời.
          en: HTV's earnings are cheap because they grow more slowly. A fair price is no bargain.
    explain:
      vi: >-
        Tổng giá trị chia cho số cổ phiếu mới vẫn là {buyer_price}. Mỗi cổ phiếu có nhiều lợi nhuận hơn hôm nay, nhưng
        lợi nhuận ấy sẽ tăng chậm hơn.
      en: >-
        Total value over the new share count is still {buyer_price}. Each share has more earnings today, but they will
        grow more slowly.

  - id: next_deal
    kind: choice
    title: {vi: Thương vụ kế tiếp, en: The next deal}
    ask:
      vi: >-
        Công ty sau sáp nhập, được định giá đúng, lại dùng cổ phiếu mua một công ty có P/E {other_pe} theo thị giá.
        EPS của nó sẽ ra sao?
      en: >-
        The merged firm, fairly priced, now uses shares to buy a firm with a P/E of {other_pe}, at market price. What
        happens to its EPS?
    formula: IF(other_pe < pe_after, "rises", "falls")
    hints:
      - vi: Mỗi đồng cổ phiếu phát hành mua về nhiều hay ít lợi nhuận hơn mức nó đang đại diện?
        en: Does each dong of new shares buy more earnings than it now stands for, or less?
    options:
      - id: rises
        text: {vi: EPS lại tăng, en: EPS rises again}
        why:
          vi: EPS chỉ tăng khi bên bị mua có P/E thấp hơn P/E hiện tại của bên mua.
          en: EPS rises only if the target's P/E is below the buyer's present one.
      - id: falls
        text: {vi: EPS giảm xuống, en: EPS falls this time}
        why:
          vi: EPS chỉ giảm khi bên bị mua có P/E cao hơn P/E hiện tại của bên mua.
          en: EPS falls only if the target's P/E is above the buyer's present one.
      - id: stays
        text: {vi: EPS không đổi, en: EPS stays put}
        why:
          vi: Giá trị không đổi, nhưng EPS chỉ đứng yên khi hai P/E bằng nhau.
          en: Value is unchanged, but EPS holds only when the two P/Es are equal.
    explain:
      vi: >-
        Bên mua giờ có P/E {pe_after}. Mua lợi nhuận với hệ số thấp hơn thế làm EPS tăng, cao hơn thế làm EPS giảm. Cả
        hai trường hợp đều không tạo ra giá trị.
      en: >-
        The buyer now has a P/E of {pe_after}. Buying earnings at a lower multiple lifts EPS, and at a higher one
        lowers it. Neither creates value.

charts:
  - id: prices
    after: meaning
    title: {vi: Giá một cổ phiếu TMS, en: The price of a TMS share}
    note:
      vi: Phần chênh lệch của cột cuối không có đồng lợi nhuận mới nào đứng sau.
      en: No new earnings stand behind the extra height of the last bar.
    x:
      label: {vi: Tình huống, en: Case}
      categories:
        - {vi: Trước, en: Before}
        - {vi: "Sau, định giá đúng", en: "After, fairly priced"}
        - {vi: "Sau, giữ P/E cũ", en: "After, at the old P/E"}
    y: {label: {vi: Giá cổ phiếu, en: Share price}, unit: vnd}
    series:
      - label: {vi: Giá cổ phiếu, en: Share price}
        type: bar
        y: [buyer_price, pe_after * eps_after, illusion_price]

lesson:
  vi: >-
    EPS tăng từ {eps} lên {eps_after}, P/E giảm từ {pe_before} xuống {pe_after}, và giá cổ phiếu vẫn là {buyer_price}.
    Hai thay đổi triệt tiêu nhau vì không có gì được tạo ra. Mức giá {illusion_price} chỉ tồn tại chừng nào nhà đầu tư
    còn nhầm phép cộng với tăng trưởng. Hãy đánh giá một thương vụ bằng dòng tiền nó tạo thêm, đừng bằng tác động lên
    EPS.
  en: >-
    EPS rises from {eps} to {eps_after}, the P/E falls from {pe_before} to {pe_after}, and the share is still worth
    {buyer_price}. The two changes cancel because nothing was created. A price of {illusion_price} lasts only as long
    as investors mistake addition for growth. Judge a deal by the cash flow that it adds, not by what it does to EPS.
