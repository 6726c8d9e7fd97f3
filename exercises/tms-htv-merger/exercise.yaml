format: 1
title: {vi: "TMS mua HTV: EPS tăng từ đâu ra?", en: "TMS buys HTV: where does the extra EPS come from?"}
topic: share-valuation
order: 45
minutes: 30
teaches:
  vi: Sáp nhập bằng hoán đổi cổ phiếu có thể làm EPS tăng mà không tạo ra giá trị nào.
  en: A share-for-share merger can raise EPS without creating any value.
source:
  vi: >-
    Số liệu minh họa, theo một bài giảng đại học về phân tích và định giá cổ phiếu. Đây không phải số liệu của các công
    ty niêm yết có cùng mã.
  en: >-
    Illustrative figures, after a Vietnamese university lecture on share analysis and valuation. They are not those of
    the listed companies with these tickers.

given:
  buyer_shares:
    label: {vi: Số cổ phiếu của TMS, en: TMS's shares outstanding}
    symbol: N_{TMS}
    value: 10000
    unit: shares
    vary: {from: 8000, to: 20000, step: 1000}
  buyer_eps:
    label: {vi: EPS của TMS, en: TMS's earnings per share}
    symbol: EPS_{TMS}
    value: 1000
    unit: vnd
    vary: {among: [1000, 1500, 2000]}
  buyer_pe:
    label: {vi: P/E của TMS, en: TMS's P/E}
    symbol: PE_{TMS}
    value: 40
    vary: {among: [30, 35, 40]}
  target_shares:
    label: {vi: Số cổ phiếu của HTV, en: HTV's shares outstanding}
    symbol: N_{HTV}
    value: 10000
    unit: shares
    vary: {from: 6000, to: 14000, step: 2000}
  target_eps:
    label: {vi: EPS của HTV, en: HTV's earnings per share}
    symbol: EPS_{HTV}
    value: 1000
    unit: vnd
    vary: {among: [1000, 1500, 2000]}
  target_pe:
    label: {vi: P/E của HTV, en: HTV's P/E}
    symbol: PE_{HTV}
    value: 20
    vary: {from: 12, to: 22, step: 1}
  premium:
    label: {vi: Mức trả thêm so với thị giá HTV, en: Premium over HTV's market price}
    symbol: p
    value: 10%
    vary: {from: 10%, to: 30%, step: 5%}
  rerated_pe:
    label: {vi: P/E nếu thị trường định giá lại, en: P/E if the market thinks again}
    symbol: PE^{*}
    value: 30
    vary: {from: 20, to: 35, step: 1}

working:
  buyer_change:
    label: {vi: Thay đổi tài sản của cổ đông TMS cũ, en: Change in the wealth of TMS's old shareholders}
    symbol: \Delta_{TMS}
    formula: rerated_price / buyer_price - 1
    unit: percent
    decimals: 2
  target_change:
    label: {vi: Thay đổi tài sản của cổ đông HTV cũ, en: Change in the wealth of HTV's old shareholders}
    symbol: \Delta_{HTV}
    formula: new_shares * rerated_price / (target_shares * target_price) - 1
    unit: percent
    decimals: 2

require:
  - ABS(new_shares - ROUND(new_shares, 0)) < 0.000001
  # EPS rises only if the buyer's P/E is above the one it pays.
  - target_pe * (1 + premium) <= 0.9 * buyer_pe
  - rerated_pe <= buyer_pe - 2
  - ABS(buyer_change) >= 1%
  - ABS(target_change) >= 1%

steps:
  - id: buyer_price
    section: {vi: Điều khoản của thương vụ, en: The terms of the deal}
    title: {vi: Thị giá TMS, en: TMS's price}
    ask:
      vi: Trước thương vụ, thị giá một cổ phiếu TMS là bao nhiêu?
      en: Before the deal, what is the market price of one TMS share?
    symbol: P_{TMS}
    formula: buyer_eps * buyer_pe
    unit: vnd
    hints:
      - {vi: "Hai chữ cái trong P/E là viết tắt của những gì?", en: "What do the two letters of P/E stand for?"}
      - vi: P/E cho biết thị trường trả bao nhiêu đồng cho một đồng lợi nhuận của mỗi cổ phiếu.
        en: The P/E says how many dong the market pays for one dong of a share's earnings.
      - $$P_{TMS} = EPS_{TMS} \times PE_{TMS}$$
    mistakes:
      - id: priced-whole-buyer
        label: {vi: tính giá trị cả công ty thay cho giá cổ phiếu, en: valued the whole firm for one share}
        formula: buyer_shares * buyer_eps * buyer_pe
        say:
          vi: Đó là giá trị của cả TMS. Ở đây cần giá của một cổ phiếu.
          en: That is the value of all of TMS. The price of one share is wanted here.

  - id: target_price
    title: {vi: Thị giá HTV, en: HTV's price}
    ask:
      vi: Trước thương vụ, thị giá một cổ phiếu HTV là bao nhiêu?
      en: Before the deal, what is the market price of one HTV share?
    symbol: P_{HTV}
    formula: target_eps * target_pe
    unit: vnd
    hints:
      - vi: Thị trường có trả như nhau cho một đồng lợi nhuận của hai công ty không?
        en: Does the market pay the same for a dong of each firm's earnings?
      - vi: Dùng EPS và P/E của chính HTV, khi chưa có lời chào mua.
        en: Use HTV's own EPS and P/E, before any offer.
      - $$P_{HTV} = EPS_{HTV} \times PE_{HTV}$$
    mistakes:
      - id: target-at-buyer-pe
        label: {vi: định giá HTV theo P/E của TMS, en: priced HTV at TMS's P/E}
        formula: target_eps * buyer_pe
        say:
          vi: Bạn đã định giá HTV theo P/E của TMS. Trước thương vụ, mỗi công ty có P/E riêng.
          en: You priced HTV at TMS's P/E. Before the deal, each firm has its own.

  - id: offer_price
    title: {vi: Giá chào mua, en: Offer price}
    ask: {vi: "TMS chào mua mỗi cổ phiếu HTV với giá bao nhiêu?", en: "What does TMS offer for each HTV share?"}
    symbol: P_{o}
    formula: target_price * (1 + premium)
    unit: vnd
    hints:
      - vi: Cổ đông HTV có lý do gì để bán nếu chỉ nhận đúng thị giá?
        en: Why would HTV's owners sell for no more than the market price?
      - vi: Giá chào mua là thị giá của HTV cộng thêm {premium} của chính thị giá đó.
        en: The offer is HTV's market price, plus {premium} of that price.
      - $$P_o = P_{HTV} (1 + p)$$
    mistakes:
      - id: premium-left-out
        label: {vi: bỏ sót mức trả thêm, en: left out the premium}
        formula: target_price
        say:
          vi: Bạn đã tính HTV theo đúng thị giá. TMS phải trả cao hơn thị giá {premium} thì cổ đông HTV mới bán.
          en: You took HTV at its market price. TMS has to pay {premium} more than that to win its owners over.
      - id: premium-alone
        label: {vi: chỉ tính phần trả thêm, en: gave the premium alone}
        formula: target_price * premium
        say:
          vi: Đó mới là phần trả thêm. Giá chào mua gồm cả thị giá lẫn phần trả thêm.
          en: That is only the extra. The offer is the market price and the premium together.
      - id: premium-on-buyer-price
        label: {vi: cộng mức trả thêm vào giá TMS, en: put the premium on TMS's price}
        formula: buyer_price * (1 + premium)
        say:
          vi: Bạn đã cộng mức trả thêm vào giá của TMS. Cổ phiếu được mua là cổ phiếu HTV.
          en: You put the premium on TMS's price. The shares being bought are HTV's.

  - id: new_shares
    title: {vi: Số cổ phiếu phát hành thêm, en: Shares issued}
    ask:
      vi: TMS phải phát hành bao nhiêu cổ phiếu mới để mua toàn bộ HTV?
      en: How many new shares must TMS issue to buy all of HTV?
    symbol: \Delta N
    formula: target_shares * offer_price / buyer_price
    unit: shares
    tolerance: exact
    hints:
      - vi: TMS phải trả tổng cộng bao nhiêu, và trả bằng thứ gì?
        en: How much must TMS pay in all, and what does it pay with?
      - vi: Mỗi cổ phiếu mới được tính theo thị giá TMS trước thương vụ. Cần đủ số cổ phiếu để bằng tổng giá mua.
        en: >-
          Each new share counts at TMS's price before the deal. There must be enough of them to make up the whole
          purchase price.
      - $$\Delta N = \dfrac{N_{HTV} \times P_o}{P_{TMS}}$$
    mistakes:
      - id: issued-at-target-price
        label: {vi: phát hành theo giá của HTV, en: issued the shares at HTV's price}
        formula: target_shares * offer_price / target_price
        say:
          vi: Bạn đã tính cổ phiếu mới theo giá của HTV. Thứ được phát hành là cổ phiếu TMS, nên phải tính theo giá TMS.
          en: You counted the new shares at HTV's price. They are TMS shares, so they count at TMS's price.
      - id: one-for-one
        label: {vi: hoán đổi một đổi một, en: swapped one share for one}
        formula: target_shares
        say:
          vi: >-
            Bạn đã đổi một lấy một. Hai cổ phiếu có giá khác nhau, nên phải đổi ngang giá trị chứ không ngang số lượng.
          en: You swapped one for one. The two shares have different prices, so the swap matches value and not number.
      - id: ratio-upside-down
        label: {vi: đảo ngược tỷ lệ hoán đổi, en: turned the exchange ratio upside down}
        formula: ROUND(target_shares * buyer_price / offer_price, 0)
        say:
          vi: Tỷ lệ hoán đổi bị đảo ngược. Cổ phiếu TMS càng đắt thì càng cần phát hành ít.
          en: The exchange ratio is upside down. The dearer a TMS share, the fewer are needed.

  - id: total_shares
    section: {vi: Bản thuyết trình của bên tư vấn, en: The adviser's pitch}
    intro:
      vi: >-
        Hãy dựng lại phép tính của bên tư vấn, với giả định của họ rằng thị trường vẫn trả P/E {buyer_pe} cho TMS sau
        sáp nhập.
      en: >-
        Rebuild the adviser's arithmetic, on its assumption that the market still gives TMS a P/E of {buyer_pe} after
        the merger.
    title: {vi: Số cổ phiếu sau sáp nhập, en: Shares after the merger}
    ask:
      vi: Sau sáp nhập, TMS có bao nhiêu cổ phiếu đang lưu hành?
      en: How many TMS shares are outstanding after the merger?
    symbol: N
    formula: buyer_shares + new_shares
    unit: shares
    tolerance: exact
    hints:
      - vi: Sau khi hoán đổi, cổ phiếu HTV cũ còn tồn tại không?
        en: Do HTV's old shares still exist after the swap?
      - vi: Cổ phiếu HTV bị hủy. Còn lại cổ phiếu TMS cũ và cổ phiếu TMS mới phát hành.
        en: HTV's shares are cancelled. TMS's old shares and its new ones remain.
      - $$N = N_{TMS} + \Delta N$$
    mistakes:
      - id: added-both-counts
        label: {vi: cộng số cổ phiếu cũ của hai công ty, en: added both firms' old share counts}
        formula: buyer_shares + target_shares
        say:
          vi: >-
            Bạn đã cộng số cổ phiếu cũ của hai công ty. Cổ phiếu HTV bị hủy và được thay bằng số cổ phiếu TMS mới phát
            hành.
          en: >-
            You added the two old share counts. HTV's shares are cancelled, and replaced by the shares that TMS issues.
      - id: kept-target-shares
        label: {vi: không hủy cổ phiếu HTV, en: did not cancel HTV's shares}
        formula: buyer_shares + target_shares + new_shares
        say:
          vi: Cổ đông HTV đang được đếm hai lần. Họ nộp lại cổ phiếu cũ để nhận cổ phiếu mới.
          en: HTV's owners are counted twice. They hand in their old shares to get the new ones.

  - id: total_earnings
    title: {vi: Lợi nhuận hợp nhất, en: Combined earnings}
    ask:
      vi: Tổng lợi nhuận sau thuế một năm của công ty sau sáp nhập là bao nhiêu?
      en: What are the merged firm's total earnings for a year?
    symbol: E
    formula: buyer_shares * buyer_eps + target_shares * target_eps
    unit: vnd
    hints:
      - vi: Thương vụ có làm thay đổi hoạt động của công ty nào không?
        en: Does the deal change how either business runs?
      - vi: >-
          Không có cộng hưởng, nên chỉ cần cộng lợi nhuận của hai công ty. Lợi nhuận mỗi bên bằng EPS nhân số cổ phiếu
          cũ.
        en: With no synergy, the two firms' earnings simply add. Each is its EPS times its old share count.
      - $$E = N_{TMS} \times EPS_{TMS} + N_{HTV} \times EPS_{HTV}$$
    mistakes:
      - id: added-eps
        label: {vi: cộng hai EPS, en: added the two EPS figures}
        formula: buyer_eps + target_eps
        say:
          vi: Bạn đã cộng hai con số tính trên mỗi cổ phiếu. Hãy đổi từng EPS ra lợi nhuận của cả công ty trước.
          en: You added two per-share figures. Turn each into the whole firm's earnings first.
      - id: old-eps-on-new-count
        label: {vi: nhân EPS cũ với số cổ phiếu mới, en: multiplied the old EPS by the new share count}
        formula: total_shares * buyer_eps
        say:
          vi: >-
            Lợi nhuận đến từ hoạt động kinh doanh, không từ số cổ phiếu phát hành. HTV mang sang toàn bộ lợi nhuận của
            nó.
          en: Earnings come from the businesses, not from the shares issued. HTV brings all of its own earnings with it.
      - id: target-earnings-left-out
        label: {vi: bỏ sót lợi nhuận của HTV, en: left out HTV's earnings}
        formula: buyer_shares * buyer_eps
        say:
          vi: Bạn mới tính lợi nhuận của một công ty. Sau sáp nhập, lợi nhuận của cả hai đều thuộc về TMS.
          en: You have counted one firm's earnings. After the merger, both firms' belong to TMS.

  - id: market_cap
    title: {vi: Vốn hóa khi P/E không đổi, en: Market value at the old P/E}
    ask:
      vi: Nếu P/E vẫn là {buyer_pe}, giá trị vốn hóa thị trường của công ty sau sáp nhập là bao nhiêu?
      en: If the P/E stays at {buyer_pe}, what is the market value of the merged firm?
    symbol: V
    formula: total_earnings * buyer_pe
    unit: vnd
    hints:
      - vi: P/E áp dụng được cho một cổ phiếu, và cho cả công ty.
        en: A P/E works for the whole firm as well as for one share.
      - vi: Theo giả định này, mỗi đồng lợi nhuận, kể cả của HTV, đều được trả theo P/E của TMS.
        en: On this assumption every dong of earnings, HTV's too, is priced at TMS's P/E.
      - $$V = E \times PE_{TMS}$$
    mistakes:
      - id: added-old-values
        label: {vi: cộng vốn hóa cũ của hai công ty, en: added the two old market values}
        formula: buyer_shares * buyer_price + target_shares * target_price
        say:
          vi: >-
            Bạn vẫn định giá lợi nhuận của HTV theo P/E cũ của nó. Bên tư vấn giả định toàn bộ lợi nhuận được trả theo
            P/E của TMS.
          en: You still price HTV's earnings at their old P/E. The adviser assumes that all the earnings get TMS's.
      - id: held-price-not-pe
        label: {vi: giữ nguyên giá thay vì giữ nguyên P/E, en: held the price still instead of the P/E}
        formula: total_shares * buyer_price
        say:
          vi: Bạn đã giữ nguyên giá cổ phiếu. Thứ được giả định không đổi là P/E, nên hãy xuất phát từ lợi nhuận.
          en: You held the share price still. It is the P/E that is assumed not to move, so start from earnings.

  - id: new_eps
    title: {vi: EPS sau sáp nhập, en: EPS after the merger}
    ask: {vi: "EPS của TMS sau sáp nhập là bao nhiêu?", en: "What is TMS's EPS after the merger?"}
    symbol: EPS
    formula: total_earnings / total_shares
    unit: vnd
    hints:
      - vi: Cả lợi nhuận lẫn số cổ phiếu đều đã thay đổi.
        en: Both the earnings and the number of shares have changed.
      - vi: Chia lợi nhuận hợp nhất cho mọi cổ phiếu đang lưu hành sau thương vụ.
        en: Share the combined earnings among all the shares outstanding after the deal.
      - $$EPS = \dfrac{E}{N}$$
    mistakes:
      - id: eps-on-old-count
        label: {vi: chia cho số cổ phiếu cũ, en: divided by the old share count}
        formula: total_earnings / buyer_shares
        say:
          vi: Bạn đã chia cho số cổ phiếu cũ của TMS. Cổ phiếu mới phát hành cũng được hưởng lợi nhuận.
          en: You divided by TMS's old share count. The new shares have a claim on the earnings too.
      - id: eps-on-both-counts
        label: {vi: chia cho tổng số cổ phiếu cũ của hai công ty, en: divided by both old share counts added}
        formula: total_earnings / (buyer_shares + target_shares)
        say:
          vi: >-
            Bạn đã chia cho tổng số cổ phiếu cũ của hai công ty. Cổ phiếu HTV không còn nữa, và không được đổi một lấy
            một.
          en: >-
            You divided by the two old share counts added. HTV's shares are gone, and they were not swapped one for one.

  - id: new_price
    title: {vi: Giá khi P/E không đổi, en: Price at the old P/E}
    ask:
      vi: Nếu P/E vẫn là {buyer_pe}, giá một cổ phiếu TMS sau sáp nhập là bao nhiêu?
      en: If the P/E stays at {buyer_pe}, what is the price of a TMS share after the merger?
    symbol: P
    formula: new_eps * buyer_pe
    accept:
      - market_cap / total_shares
    unit: vnd
    hints:
      - vi: Bạn đã tính giá từ EPS một lần rồi. Lần này điều gì khác đi?
        en: You have found a price from an EPS before. What is different now?
      - vi: Áp P/E cũ cho EPS mới, hoặc chia vốn hóa cho số cổ phiếu. Hai cách cho cùng kết quả.
        en: Apply the old P/E to the new EPS, or divide the market value by the shares. Both give the same.
      - $$P = EPS \times PE_{TMS}$$
    mistakes:
      - id: price-at-target-pe
        label: {vi: dùng P/E của HTV, en: used HTV's P/E}
        formula: new_eps * target_pe
        say:
          vi: Bạn đã dùng P/E của HTV. Công ty còn lại sau sáp nhập là TMS, với P/E được giả định không đổi.
          en: You used HTV's P/E. The firm that remains is TMS, whose P/E is assumed not to move.

  - id: price_gain
    title: {vi: Mức tăng giá, en: Gain in the price}
    ask:
      vi: Khi đó giá cổ phiếu TMS tăng bao nhiêu phần trăm so với trước thương vụ?
      en: By what percentage is TMS's price then above its price before the deal?
    symbol: g_P
    formula: new_price / buyer_price - 1
    unit: percent
    hints:
      - {vi: "Cổ đông TMS cũ so sánh với mức giá nào?", en: "Which price do TMS's old shareholders compare with?"}
      - {vi: Lấy phần giá tăng thêm chia cho giá trước thương vụ., en: Divide the rise by the price before the deal.}
      - $$g_P = \dfrac{P}{P_{TMS}} - 1$$
    mistakes:
      - id: gain-on-new-price
        label: {vi: chia cho giá mới, en: measured the gain on the new price}
        formula: 1 - buyer_price / new_price
        say:
          vi: Bạn đã chia phần tăng cho giá mới. Phần trăm thay đổi được tính trên giá ban đầu.
          en: You divided the rise by the new price. A percentage change is measured from where it began.
      - id: ratio-for-gain
        label: {vi: quên trừ 1, en: gave the ratio for the gain}
        formula: new_price / buyer_price
        say:
          vi: Đó là giá mới bằng bao nhiêu phần trăm giá cũ. Câu hỏi chỉ cần phần tăng thêm.
          en: That is the new price as a percentage of the old. Only the rise is wanted.
      - id: gain-in-market-value
        label: {vi: tính mức tăng vốn hóa, en: gave the rise in market value}
        formula: market_cap / (buyer_shares * buyer_price) - 1
        say:
          vi: Đó là mức tăng vốn hóa, mà một phần thuộc về các cổ đông mới. Hãy so giá của một cổ phiếu.
          en: >-
            That is the rise in market value, part of which belongs to the new shareholders. Compare the price of one
            share.

  - id: rerated_price
    section: {vi: Khi thị trường nghĩ lại, en: When the market thinks again}
    intro:
      vi: >-
        Lợi nhuận của HTV không tăng nhanh hơn chỉ vì đổi chủ. Giả sử nhà đầu tư nhận ra điều đó và chỉ còn trả P/E
        {rerated_pe} cho công ty sau sáp nhập.
      en: >-
        HTV's earnings grow no faster for having a new owner. Suppose investors notice, and give the merged firm a P/E
        of only {rerated_pe}.
    title: {vi: Giá sau khi định giá lại, en: Price after the rerating}
    ask:
      vi: Ở P/E {rerated_pe}, giá một cổ phiếu TMS sau sáp nhập là bao nhiêu?
      en: At a P/E of {rerated_pe}, what is the price of a TMS share after the merger?
    symbol: P^{*}
    formula: new_eps * rerated_pe
    unit: vnd
    hints:
      - {vi: "Thị trường đổi ý thì EPS có thay đổi không?", en: "Does EPS change when the market changes its mind?"}
      - vi: EPS vẫn là EPS sau sáp nhập. Chỉ có hệ số nhân thay đổi.
        en: EPS is still the one after the merger. Only the multiple changes.
      - $$P^{*} = EPS \times PE^{*}$$
    mistakes:
      - id: rerated-old-eps
        label: {vi: áp P/E mới cho EPS cũ, en: applied the new P/E to the old EPS}
        formula: buyer_eps * rerated_pe
        say:
          vi: Bạn đã dùng EPS trước sáp nhập. Thương vụ vẫn diễn ra, chỉ có P/E là khác.
          en: You used the EPS from before the merger. The deal still happens, and only the P/E differs.

  - id: winners
    kind: choice
    title: {vi: "Ai được, ai mất", en: Who gains and who loses}
    ask:
      vi: >-
        Ở P/E {rerated_pe}, hãy so giá trị số cổ phiếu mỗi nhóm cổ đông cũ nắm giữ với giá trị thị trường của cổ phiếu
        họ có trước thương vụ. Ai được lợi?
      en: >-
        At a P/E of {rerated_pe}, compare what each group of old shareholders holds with the market value of their
        shares before the deal. Who gains?
    formula: IF(buyer_change > 0, IF(target_change > 0, "both", "buyer"), IF(target_change > 0, "target", "neither"))
    hints:
      - vi: >-
          Cổ đông TMS vẫn giữ số cổ phiếu cũ. Cổ đông HTV nay giữ số cổ phiếu mới phát hành. Hãy định giá từng phần theo
          giá mới.
        en: >-
          TMS's owners keep their old shares. HTV's now hold the newly issued ones. Value each holding at the new price.
    options:
      - id: both
        text: {vi: Cả cổ đông TMS và cổ đông HTV đều được lợi, en: TMS's owners and HTV's both gain}
        why:
          vi: EPS tăng chưa đủ để cổ đông được lợi. Hãy so giá sau khi định giá lại với giá TMS trước thương vụ.
          en: A higher EPS is not yet a gain. Compare the price after the rerating with TMS's price before the deal.
      - id: target
        text: {vi: "Cổ đông HTV được lợi, cổ đông TMS chịu thiệt", en: "HTV's owners gain, and TMS's lose"}
        why:
          vi: >-
            Hãy kiểm tra từng nhóm ở giá mới. Cổ đông HTV được trả bằng cổ phiếu, nên phần của họ cũng lên xuống theo
            giá TMS.
          en: >-
            Check each group at the new price. HTV's owners were paid in shares, so their holding moves with TMS's price
            too.
      - id: buyer
        text: {vi: "Cổ đông TMS được lợi, cổ đông HTV chịu thiệt", en: "TMS's owners gain, and HTV's lose"}
        why:
          vi: >-
            Hai nhóm nay giữ cùng một loại cổ phiếu, và cổ đông HTV còn được trả thêm. Họ có thể kém hơn cổ đông TMS
            được không?
          en: Both groups now hold the same share, and HTV's owners got a premium as well. Can they do worse than TMS's?
      - id: neither
        text: {vi: Cả cổ đông TMS và cổ đông HTV đều chịu thiệt, en: TMS's owners and HTV's both lose}
        why:
          vi: P/E giảm chưa chắc đã là thiệt. Hãy nhân số cổ phiếu mới với giá mới, rồi so với vốn hóa cũ của HTV.
          en: >-
            A lower P/E is not always a loss. Multiply the new shares by the new price, and compare with HTV's old
            market value.
    explain:
      vi: Tài sản của cổ đông TMS cũ thay đổi {buyer_change}, còn của cổ đông HTV cũ thay đổi {target_change}.
      en: The wealth of TMS's old shareholders changes by {buyer_change}, and that of HTV's by {target_change}.

  - id: value_before
    title: {vi: Tổng vốn hóa trước sáp nhập, en: Value of the two firms apart}
    ask:
      vi: Trước thương vụ, tổng giá trị vốn hóa thị trường của hai công ty là bao nhiêu?
      en: Before the deal, what is the market value of the two firms together?
    symbol: V_0
    formula: buyer_shares * buyer_price + target_shares * target_price
    unit: vnd
    hints:
      - vi: Mua hết cổ phiếu của cả hai công ty theo thị giá thì tốn bao nhiêu?
        en: What would every share of both firms cost at market prices?
      - vi: Vốn hóa của mỗi công ty là số cổ phiếu nhân thị giá, khi chưa có lời chào mua.
        en: Each firm's market value is its shares times its price, before any offer.
      - $$V_0 = N_{TMS} \times P_{TMS} + N_{HTV} \times P_{HTV}$$
    mistakes:
      - id: premium-counted-as-value
        label: {vi: coi mức trả thêm là giá trị, en: counted the premium as value}
        formula: buyer_shares * buyer_price + target_shares * offer_price
        say:
          vi: >-
            Bạn đã tính HTV theo giá chào mua. Phần trả thêm chỉ chuyển từ nhóm cổ đông này sang nhóm kia, không phải
            giá trị có sẵn.
          en: >-
            You counted HTV at the offer price. The premium passes from one group of owners to the other, and is not
            value that was there.

  - id: fair_pe
    title: {vi: P/E không tạo ra giá trị, en: P/E that creates no value}
    ask:
      vi: Ở mức P/E nào thì công ty sau sáp nhập đáng giá đúng bằng hai công ty riêng rẽ trước thương vụ?
      en: At what P/E is the merged firm worth exactly what the two firms were worth apart, before the deal?
    symbol: PE_0
    formula: value_before / total_earnings
    unit: number
    hints:
      - vi: Nếu không có gì được tạo ra, công ty sau sáp nhập phải đáng giá bao nhiêu?
        en: If nothing is created, what must the merged firm be worth?
      - vi: P/E của cả công ty là vốn hóa chia cho tổng lợi nhuận.
        en: A whole firm's P/E is its market value over its total earnings.
      - $$PE_0 = \dfrac{V_0}{E}$$
    explain:
      vi: Đây là bình quân của hai P/E cũ, với trọng số là lợi nhuận của mỗi công ty.
      en: It is the average of the two old P/Es, weighted by each firm's earnings.
    mistakes:
      - id: pe-that-keeps-price
        label: {vi: tìm P/E giữ nguyên giá TMS, en: found the P/E that keeps TMS's price}
        formula: buyer_price / new_eps
        say:
          vi: >-
            Ở P/E đó cổ đông TMS hòa vốn còn cổ đông HTV giữ trọn phần trả thêm, tức là tổng giá trị vẫn tăng. Hãy giữ
            nguyên tổng giá trị.
          en: >-
            At that P/E TMS's owners break even while HTV's keep the whole premium, so the total has still risen. Hold
            the total still.
      - id: pe-weighted-by-value
        label: {vi: bình quân P/E theo vốn hóa, en: weighted the P/Es by market value}
        formula: (buyer_shares * buyer_price * buyer_pe + target_shares * target_price * target_pe) / value_before
        say:
          vi: Bạn đã lấy bình quân P/E theo vốn hóa. P/E là giá của một đồng lợi nhuận, nên trọng số phải là lợi nhuận.
          en: >-
            You weighted the P/Es by market value. A P/E is the price of a dong of earnings, so the weights are
            earnings.

  - id: eps_source
    kind: choice
    title: {vi: Đọc đúng EPS, en: Reading the EPS}
    ask:
      vi: Bạn nói gì với hội đồng quản trị về EPS sau thương vụ này?
      en: What do you tell the board about EPS after this deal?
    show: 4
    options:
      - id: pe-gap
        right: true
        text:
          vi: EPS tăng vì TMS dùng cổ phiếu có P/E cao để mua lợi nhuận ở P/E thấp hơn
          en: EPS rises because TMS pays with high-P/E shares for earnings at a lower P/E
      - id: earnings-outrun-shares
        right: true
        text:
          vi: EPS tăng vì lợi nhuận của TMS tăng với tỷ lệ lớn hơn số cổ phiếu
          en: EPS rises because TMS's earnings grow by more, in percent, than its shares
      - id: one-off
        right: true
        text:
          vi: EPS chỉ tăng một lần, và muốn tăng tiếp kiểu này thì lại phải mua công ty khác
          en: EPS rises just once, and another such rise would take another purchase
      - id: efficiency
        text:
          vi: EPS tăng vì hai công ty về chung một nhà sẽ hoạt động hiệu quả hơn trước
          en: EPS rises because the two firms run more efficiently under one owner
        why:
          vi: Phép tính của bạn không có khoản tiết kiệm nào. Lợi nhuận hợp nhất chỉ là tổng của hai lợi nhuận cũ.
          en: There is no saving in your figures. The combined earnings are just the two old ones added.
      - id: premium-raises-eps
        text:
          vi: EPS tăng nhờ mức trả thêm, và trả thêm càng nhiều thì EPS càng tăng mạnh
          en: EPS rises thanks to the premium, and a larger one would raise it further
        why:
          vi: Trả thêm nhiều hơn thì phải phát hành nhiều cổ phiếu hơn cho cùng một lợi nhuận, nên EPS thấp đi.
          en: A larger premium means more new shares for the same earnings, so it lowers EPS.
      - id: free-shares
        text:
          vi: EPS tăng vì trả bằng cổ phiếu thì cổ đông TMS không mất chi phí gì
          en: EPS rises because paying in shares costs TMS's owners nothing at all
        why:
          vi: Cổ phiếu mới không miễn phí. Cổ đông cũ nhường đi một phần lợi nhuận của mọi năm về sau.
          en: New shares are not free. The old owners give up a part of every future year's earnings.
      - id: any-profitable-target
        text:
          vi: EPS tăng vì HTV có lãi, và mua công ty nào có lãi thì EPS cũng sẽ tăng
          en: EPS rises because HTV makes a profit, as it would with any profitable target
        why:
          vi: Nếu P/E phải trả cao hơn P/E của TMS, số cổ phiếu sẽ tăng nhanh hơn lợi nhuận và EPS giảm.
          en: If the P/E paid were above TMS's own, shares would grow faster than earnings and EPS would fall.
      - id: faster-growth
        text:
          vi: EPS tăng cho thấy từ nay lợi nhuận của TMS sẽ tăng trưởng nhanh hơn trước
          en: EPS rises, which shows that TMS's earnings will grow faster from now on
        why:
          vi: Ngược lại, TMS vừa gộp thêm phần lợi nhuận tăng chậm của HTV, nên tốc độ tăng chung sẽ thấp đi.
          en: On the contrary, TMS has taken in HTV's slow-growing earnings, so the whole will grow more slowly.
    explain:
      vi: >-
        Khi P/E của bên mua cao hơn P/E phải trả, lợi nhuận tăng với tỷ lệ lớn hơn số cổ phiếu. Đó là số học, chỉ xảy ra
        một lần, và được đánh đổi bằng tăng trưởng chậm hơn về sau.
      en: >-
        When the buyer's P/E is above the one it pays, earnings rise proportionally more than shares. That is
        arithmetic, it happens once, and it is paid for with slower growth later.

charts:
  - id: value
    after: fair_pe
    needs: [market_cap, price_gain, winners]
    title:
      vi: Giá trị của mỗi nhóm cổ đông, trước và sau sáp nhập
      en: What each group of owners holds, before and after
    note:
      vi: Khi không có giá trị nào được tạo ra, cột vẫn cao như cũ và chỉ có ranh giới giữa hai nhóm dịch chuyển.
      en: When no value is created the bar is as tall as before, and only the line between the two groups moves.
    x:
      label: {vi: Kịch bản, en: Case}
      categories:
        - {vi: Trước, en: Before}
        - {vi: P/E không đổi, en: Old P/E}
        - {vi: Định giá lại, en: Rerated}
        - {vi: Không tạo giá trị, en: No value created}
    y:
      label: {vi: Giá trị thị trường, en: Market value}
      unit: vnd_million
    series:
      - label: {vi: Cổ đông TMS cũ, en: TMS's old owners}
        type: bar
        stack: true
        y: buyer_shares * HSTACK(buyer_price, new_price, rerated_price, new_eps * fair_pe) / 1000000
      - label: {vi: Cổ đông HTV cũ, en: HTV's old owners}
        type: bar
        stack: true
        y: HSTACK(target_shares * target_price, new_shares * new_price, new_shares * rerated_price, new_shares * new_eps * fair_pe) / 1000000

lesson:
  vi: |-
    EPS tăng từ {buyer_eps} lên {new_eps} dù không bán thêm được món hàng nào và không tiết kiệm được đồng chi phí nào.
    Mức tăng giá {price_gain} chỉ có được nếu thị trường chịu trả P/E của TMS cho lợi nhuận của HTV.

    Không có cộng hưởng thì hai công ty vẫn chỉ đáng giá {value_before}, tức P/E {fair_pe}. Ở mức đó, cổ đông HTV được
    bao nhiêu thì cổ đông TMS mất đúng bấy nhiêu. Trước một thương vụ "làm tăng EPS", hãy hỏi: **dòng tiền nào sẽ tăng
    thêm, và ai được hưởng?**
  en: |-
    EPS rises from {buyer_eps} to {new_eps}, though nothing more is sold and no cost is saved. The {price_gain} gain in
    the price exists only if the market will pay TMS's P/E for HTV's earnings.

    Without synergy the two firms are still worth {value_before}, a P/E of {fair_pe}. At that P/E, whatever HTV's owners
    gain, TMS's owners lose. When a deal is said to "add to EPS", ask: **which cash flows will grow, and who gets
    them?**
