format: 1
title: {vi: Từ từng nguồn vốn đến WACC, en: From each source of capital to the WACC}
topic: cost-of-capital
order: 40
minutes: 35
teaches:
  vi: Chi phí của nợ, cổ phiếu ưu đãi, lợi nhuận giữ lại và cổ phiếu mới, và cách ghép chúng thành một suất chiết khấu.
  en: The cost of debt, preferred shares, retained earnings and new shares, and how they combine into one discount rate.
source:
  vi: >-
    Số liệu minh họa, theo bài giảng của Nguyễn Minh Kiều, Chương trình Giảng dạy Kinh tế Fulbright, 2004–2005. Dự án và
    công ty con là giả định.
  en: >-
    Illustrative figures, after Nguyễn Minh Kiều's lecture at the Fulbright Economics Teaching Program, 2004–2005. The
    project and the subsidiary are assumed.

given:
  debt_rate:
    label: {vi: Lãi suất vay mới, en: Rate on new loans}
    symbol: r_D
    value: 10%
    vary: {from: 8%, to: 11%, step: 0.5%}
  tax_rate:
    label: {vi: Thuế suất thuế thu nhập doanh nghiệp, en: Corporate tax rate}
    symbol: t
    value: 40%
    vary: {from: 25%, to: 40%, step: 5%}
  preferred_dividend:
    label: {vi: Cổ tức ưu đãi mỗi năm, en: Yearly preferred dividend}
    symbol: D_P
    value: 10
    unit: usd
    vary: {from: 10, to: 12, step: 0.25}
  preferred_price:
    label: {vi: Giá bán cổ phiếu ưu đãi, en: Price of a preferred share}
    symbol: P_P
    value: 100
    unit: usd
    vary: {from: 92, to: 104, step: 2}
  preferred_flotation:
    label: {vi: "Chi phí phát hành cổ phiếu ưu đãi, trên giá bán", en: "Flotation cost of preferred, on the price"}
    symbol: f_P
    value: 2.5%
    vary: {from: 2%, to: 5%, step: 0.5%}
  risk_free:
    label: {vi: Lãi suất phi rủi ro, en: Risk-free rate}
    symbol: r_f
    value: 8%
    vary: {from: 6%, to: 8%, step: 0.5%}
  market_return:
    label: {vi: Suất sinh lợi kỳ vọng của thị trường, en: Expected market return}
    symbol: r_m
    value: 13%
    vary: {from: 13%, to: 15%, step: 0.5%}
  beta:
    label: {vi: Beta của cổ phiếu thường, en: Beta of the common shares}
    symbol: \beta
    value: 0.7
    vary: {from: 0.7, to: 1.4, step: 0.05}
  bond_yield:
    label: {vi: Lợi suất trái phiếu dài hạn của công ty, en: Yield on the firm's long-term bonds}
    symbol: y_B
    value: 12%
    vary: {from: 10%, to: 12.5%, step: 0.5%}
  bond_premium:
    label: {vi: Mức bù của cổ phiếu so với trái phiếu công ty, en: Premium of the firm's shares over its bonds}
    symbol: RP_B
    value: 4%
    vary: {from: 3%, to: 5%, step: 0.5%}
  next_dividend:
    label: {vi: Cổ tức thường dự kiến năm tới, en: Next year's expected common dividend}
    symbol: D_1
    value: 1.24
    unit: usd
    vary: {from: 1.1, to: 1.7, step: 0.02}
  share_price:
    label: {vi: Thị giá cổ phiếu thường, en: Price of a common share}
    symbol: P_0
    value: 23
    unit: usd
    vary: {from: 19, to: 27, step: 1}
  growth:
    label: {vi: Tăng trưởng cổ tức dài hạn, en: Long-run dividend growth}
    symbol: g
    value: 8%
    vary: {from: 6%, to: 9%, step: 0.5%}
  share_flotation:
    label: {vi: "Chi phí phát hành cổ phiếu thường, trên giá bán", en: "Flotation cost of common, on the price"}
    symbol: f_E
    value: 10%
    vary: {from: 6%, to: 12%, step: 1%}
  debt_weight:
    label: {vi: Tỷ trọng mục tiêu của nợ, en: Target weight of debt}
    symbol: w_D
    value: 45%
    vary: {from: 30%, to: 50%, step: 5%}
  preferred_weight:
    label: {vi: Tỷ trọng mục tiêu của cổ phiếu ưu đãi, en: Target weight of preferred}
    symbol: w_P
    value: 2%
    vary: {from: 2%, to: 10%, step: 1%}
  equity_weight:
    label: {vi: Tỷ trọng mục tiêu của vốn cổ phần thường, en: Target weight of common equity}
    symbol: w_E
    formula: 1 - debt_weight - preferred_weight
    unit: percent
    decimals: 0
  project_return:
    label: {vi: IRR của dự án, en: The project's IRR}
    symbol: IRR
    value: 11%
    vary: {from: 9%, to: 13%, step: 0.25%}
  local_debt:
    label: {vi: "Công ty con: nợ vay", en: "Subsidiary: debt"}
    symbol: D
    value: 60
    unit: vnd_billion
    vary: {from: 30, to: 90, step: 10}
  local_equity:
    label: {vi: "Công ty con: vốn chủ sở hữu", en: "Subsidiary: equity"}
    symbol: E
    value: 90
    unit: vnd_billion
    vary: {from: 80, to: 160, step: 10}
  local_debt_rate:
    label: {vi: "Công ty con: lãi suất vay", en: "Subsidiary: loan rate"}
    symbol: k_D
    value: 12%
    vary: {from: 10%, to: 14%, step: 0.5%}
  local_equity_cost:
    label: {vi: "Công ty con: chi phí vốn chủ sở hữu", en: "Subsidiary: cost of equity"}
    symbol: k_E
    value: 18%
    vary: {from: 16%, to: 22%, step: 1%}
  local_tax:
    label: {vi: "Công ty con: thuế suất", en: "Subsidiary: tax rate"}
    symbol: t_{VN}
    value: 28%

require:
  # Each claim costs more than the safer one before it.
  - bond_yield >= debt_rate
  - preferred > debt_rate
  - retained_dcf > preferred
  - ABS(project_return - wacc) >= 0.2%

steps:
  - id: debt_after_tax
    section: {vi: Nợ và cổ phiếu ưu đãi, en: Debt and preferred shares}
    title: {vi: Chi phí nợ sau thuế, en: After-tax cost of debt}
    ask:
      vi: Chi phí sử dụng nợ sau thuế của các khoản vay mới là bao nhiêu?
      en: What is the after-tax cost of the new loans?
    symbol: r_D^{*}
    formula: debt_rate * (1 - tax_rate)
    unit: percent
    hints:
      - vi: Trả thêm một đô la tiền lãi thì số thuế phải nộp thay đổi thế nào?
        en: What does one more dollar of interest do to the tax bill?
      - vi: Lãi vay được trừ khi tính thuế, nên công ty chỉ thực chịu phần còn lại sau khoản thuế tiết kiệm được.
        en: Interest is deductible, so the firm bears only what is left after the tax it saves.
      - $$r_D^{*} = r_D (1 - t)$$
    mistakes:
      - id: no-tax-shield
        label: {vi: bỏ sót lá chắn thuế, en: left out the tax shield}
        formula: debt_rate
        say:
          vi: Đó là mức ngân hàng nhận được. Công ty chịu ít hơn, vì lãi vay làm giảm thuế phải nộp.
          en: That is what the bank receives. The firm bears less, because interest lowers its tax.
      - id: shield-for-cost
        label: {vi: lấy lá chắn thuế làm chi phí, en: gave the tax shield for the cost}
        formula: debt_rate * tax_rate
        say:
          vi: Đó là phần thuế tiết kiệm được. Chi phí là phần lãi còn lại sau khoản tiết kiệm đó.
          en: That is the tax saved. The cost is the interest that remains after the saving.
      - id: bond-yield-for-loan
        label: {vi: dùng lợi suất trái phiếu thay cho lãi suất vay, en: used the bond yield for the loan rate}
        formula: bond_yield * (1 - tax_rate)
        say:
          vi: Bạn đã dùng lợi suất trái phiếu. Nợ mới của công ty là vay ngân hàng.
          en: You used the bond yield. The firm's new debt is a bank loan.

  - id: preferred
    title: {vi: Chi phí cổ phiếu ưu đãi, en: Cost of preferred shares}
    ask:
      vi: Chi phí sử dụng vốn của cổ phiếu ưu đãi mới phát hành là bao nhiêu?
      en: What is the cost of newly issued preferred shares?
    symbol: r_P
    formula: preferred_dividend / (preferred_price * (1 - preferred_flotation))
    unit: percent
    hints:
      - vi: Bán một cổ phiếu ưu đãi, công ty thực nhận bao nhiêu và phải trả bao nhiêu mỗi năm?
        en: For each preferred share, what does the firm really receive, and what does it pay each year?
      - vi: Cổ tức ưu đãi là một dòng tiền đều vĩnh viễn. Chia nó cho giá bán đã trừ chi phí phát hành.
        en: The dividend is a level perpetuity. Divide it by the price net of flotation cost.
      - $$r_P = \dfrac{D_P}{P_P (1 - f_P)}$$
    mistakes:
      - id: preferred-without-flotation
        label: {vi: bỏ sót chi phí phát hành ưu đãi, en: left out the flotation cost of preferred}
        formula: preferred_dividend / preferred_price
        say:
          vi: Đó là suất sinh lợi của người mua. Công ty nhận ít hơn giá bán, vì phải trả chi phí phát hành.
          en: That is the buyer's return. The firm receives less than the price, because issuing costs money.
      - id: preferred-tax-shield
        label: {vi: trừ thuế cho cổ tức ưu đãi, en: gave preferred dividends a tax shield}
        formula: preferred_dividend * (1 - tax_rate) / (preferred_price * (1 - preferred_flotation))
        say:
          vi: Cổ tức ưu đãi được trả từ lợi nhuận sau thuế, nên không có lá chắn thuế như lãi vay.
          en: Preferred dividends come out of after-tax profit, so they have no tax shield as interest does.
      - id: flotation-added-to-price
        label: {vi: cộng chi phí phát hành vào giá, en: added the flotation cost to the price}
        formula: preferred_dividend / (preferred_price * (1 + preferred_flotation))
        say:
          vi: Chi phí phát hành làm giảm số tiền công ty nhận được, nên phải làm vốn đắt lên chứ không rẻ đi.
          en: Flotation lowers what the firm receives, so it must make the capital dearer and not cheaper.
      - id: flotation-added-to-rate
        label: {vi: cộng chi phí phát hành vào suất sinh lợi, en: added the flotation cost to the rate}
        formula: preferred_dividend / preferred_price + preferred_flotation
        say:
          vi: Chi phí phát hành chỉ trả một lần, không phải mỗi năm. Hãy trừ nó khỏi giá bán.
          en: Flotation is paid once, and not every year. Take it off the price.

  - id: retained_capm
    section: {vi: Vốn cổ phần thường, en: Common equity}
    intro:
      vi: Không có hợp đồng nào ghi suất sinh lợi mà cổ đông đòi hỏi, nên bạn ước lượng nó theo ba cách.
      en: No contract states the return that shareholders require, so you estimate it in three ways.
    title: {vi: "Lợi nhuận giữ lại, theo CAPM", en: Retained earnings by the CAPM}
    ask:
      vi: Theo CAPM, chi phí sử dụng lợi nhuận giữ lại là bao nhiêu?
      en: By the CAPM, what is the cost of retained earnings?
    symbol: r_{CAPM}
    formula: risk_free + beta * (market_return - risk_free)
    unit: percent
    hints:
      - vi: Nếu được chia số tiền này, cổ đông có thể kiếm được bao nhiêu ở nơi khác với cùng rủi ro?
        en: If they were paid this money, what could shareholders earn elsewhere at the same risk?
      - vi: Cộng vào lãi suất phi rủi ro phần thị trường sinh lợi cao hơn nó, đã nhân với beta.
        en: Add to the risk-free rate the market's excess over it, scaled by beta.
      - $$r_{CAPM} = r_f + \beta (r_m - r_f)$$
    mistakes:
      - id: market-return-for-premium
        label: {vi: nhân beta với suất sinh lợi thị trường, en: used the market return for the premium}
        formula: risk_free + beta * market_return
        say:
          vi: >-
            Bạn đã nhân beta với toàn bộ suất sinh lợi thị trường. Beta chỉ nhân với phần vượt trên lãi suất phi rủi ro.
          en: You multiplied beta by the whole market return. It scales only the part above the risk-free rate.
      - id: equity-tax-shield
        label: {vi: trừ thuế cho vốn chủ sở hữu, en: gave equity a tax shield}
        formula: (risk_free + beta * (market_return - risk_free)) * (1 - tax_rate)
        say:
          vi: Phần của cổ đông đến từ lợi nhuận sau thuế, nên không được điều chỉnh thuế.
          en: Shareholders are paid out of after-tax profit, so there is no tax adjustment.

  - id: retained_bond_plus
    title: {vi: "Lợi nhuận giữ lại, theo lợi suất trái phiếu", en: Retained earnings by the bond yield}
    ask:
      vi: Theo cách lợi suất trái phiếu của công ty cộng mức bù rủi ro, chi phí đó là bao nhiêu?
      en: By the firm's bond yield plus a risk premium, what is that cost?
    symbol: r_{B+}
    formula: bond_yield + bond_premium
    unit: percent
    hints:
      - vi: Trong cùng một công ty, ai chịu rủi ro nhiều hơn, trái chủ hay cổ đông?
        en: Within one firm, who bears more risk, bondholders or shareholders?
      - vi: Lấy mức trái chủ của chính công ty đang nhận, trước thuế, rồi cộng mức bù của cổ phiếu.
        en: Take what the firm's own bondholders earn, before tax, and add the premium for its shares.
      - $$r_{B+} = y_B + RP_B$$
    mistakes:
      - id: premium-on-risk-free
        label: {vi: cộng mức bù vào lãi suất phi rủi ro, en: added the premium to the risk-free rate}
        formula: risk_free + bond_premium
        say:
          vi: Mức bù này được đo so với trái phiếu của chính công ty, không phải trái phiếu chính phủ.
          en: This premium is measured over the firm's own bonds, and not the government's.
      - id: after-tax-bond-yield
        label: {vi: dùng lợi suất trái phiếu sau thuế, en: used the after-tax bond yield}
        formula: bond_yield * (1 - tax_rate) + bond_premium
        say:
          vi: Lá chắn thuế thuộc về công ty. Cổ đông so sánh với toàn bộ lợi suất mà trái chủ nhận được.
          en: The tax shield is the firm's. Shareholders compare with the whole yield that bondholders receive.

  - id: retained_dcf
    title: {vi: "Lợi nhuận giữ lại, theo cổ tức", en: Retained earnings by dividends}
    ask:
      vi: Theo mô hình cổ tức tăng trưởng đều, chi phí đó là bao nhiêu?
      en: By the constant-growth dividend model, what is that cost?
    symbol: r_E
    formula: next_dividend / share_price + growth
    unit: percent
    hints:
      - vi: Người mua cổ phiếu ở thị giá hôm nay được lợi từ hai nguồn nào?
        en: In which two ways does someone gain who buys at today's price?
      - vi: Suất sinh lợi kỳ vọng bằng tỷ suất cổ tức năm tới cộng tốc độ tăng trưởng.
        en: The expected return is next year's dividend yield plus the rate of growth.
      - $$r_E = \dfrac{D_1}{P_0} + g$$
    explain:
      vi: >-
        Ba cách cho {retained_capm}, {retained_bond_plus} và {retained_dcf}. Chúng hiếm khi trùng nhau, nên việc chọn
        cách nào là một nhận định cần được nêu rõ.
      en: >-
        The three ways give {retained_capm}, {retained_bond_plus} and {retained_dcf}. They seldom agree, so the choice
        among them is a judgement that should be stated.
    mistakes:
      - id: grew-next-dividend
        label: {vi: cho cổ tức năm tới tăng thêm lần nữa, en: grew next year's dividend again}
        formula: next_dividend * (1 + growth) / share_price + growth
        say:
          vi: Khoản {next_dividend} đã là cổ tức của năm tới, nên không cần cho nó tăng thêm.
          en: The {next_dividend} is already next year's dividend, so it needs no growing.
      - id: yield-alone
        label: {vi: bỏ sót tăng trưởng, en: left out growth}
        formula: next_dividend / share_price
        say:
          vi: Đó mới là tỷ suất cổ tức. Cổ đông còn kỳ vọng giá tăng cùng với cổ tức.
          en: That is only the dividend yield. Shareholders also expect the price to grow with the dividends.

  - id: new_equity
    title: {vi: Chi phí cổ phiếu thường mới, en: Cost of new common shares}
    ask:
      vi: Vẫn theo mô hình cổ tức, chi phí sử dụng vốn của cổ phiếu thường mới phát hành là bao nhiêu?
      en: Still by the dividend model, what is the cost of newly issued common shares?
    symbol: r_N
    formula: next_dividend / (share_price * (1 - share_flotation)) + growth
    unit: percent
    hints:
      - vi: Cổ đông mới nhận cổ tức như cổ đông cũ. Công ty có nhận đủ số tiền họ trả không?
        en: New shareholders get the same dividends as the old. Does the firm get all that they pay?
      - vi: Thay thị giá bằng số tiền thực nhận sau chi phí phát hành. Tốc độ tăng trưởng không đổi.
        en: Replace the price with the proceeds net of flotation. The rate of growth stays as it is.
      - $$r_N = \dfrac{D_1}{P_0 (1 - f_E)} + g$$
    mistakes:
      - id: grossed-up-growth
        label: {vi: điều chỉnh chi phí phát hành cho cả tăng trưởng, en: applied flotation to the growth too}
        formula: retained_dcf / (1 - share_flotation)
        say:
          vi: >-
            Bạn đã điều chỉnh cả tốc độ tăng trưởng. Chi phí phát hành chỉ làm đổi số tiền thực nhận, tức mẫu số của tỷ
            suất cổ tức.
          en: >-
            You adjusted the growth as well. Flotation changes only the proceeds, the denominator of the dividend yield.
      - id: share-flotation-added
        label: {vi: cộng chi phí phát hành cổ phiếu vào suất sinh lợi, en: added the shares' flotation cost to the rate}
        formula: retained_dcf + share_flotation
        say:
          vi: Chi phí phát hành chỉ trả một lần, không phải mỗi năm. Hãy trừ nó khỏi giá bán.
          en: Flotation is paid once, and not every year. Take it off the price.
      - id: share-flotation-left-out
        label: {vi: bỏ sót chi phí phát hành cổ phiếu, en: left out the shares' flotation cost}
        formula: next_dividend / share_price + growth
        say:
          vi: Bán cổ phiếu mới thì tốn chi phí phát hành, điều mà lợi nhuận giữ lại không phải chịu.
          en: Selling new shares has a flotation cost, which retained earnings do not.

  - id: wacc
    section: {vi: Ghép lại, en: Put them together}
    title: WACC
    ask:
      vi: >-
        Năm nay lợi nhuận giữ lại đủ cho phần vốn cổ phần thường. Dùng ước lượng theo mô hình cổ tức, WACC của công ty
        là bao nhiêu?
      en: >-
        This year retained earnings cover the common equity that is needed. With the dividend model's estimate, what is
        the firm's WACC?
    symbol: WACC
    formula: debt_weight * debt_after_tax + preferred_weight * preferred + equity_weight * retained_dcf
    unit: percent
    hints:
      - vi: Mỗi đô la vốn mới đến từ những nguồn nào, mỗi nguồn bao nhiêu?
        en: Where does each new dollar of capital come from, and in what parts?
      - vi: Nhân chi phí sau thuế của từng nguồn với tỷ trọng mục tiêu của nó, rồi cộng lại.
        en: Multiply each source's after-tax cost by its target weight, and add.
      - $$WACC = w_D r_D^{*} + w_P r_P + w_E r_E$$
    mistakes:
      - id: no-weights
        label: {vi: lấy trung bình không có trọng số, en: averaged the costs without weights}
        formula: (debt_after_tax + preferred + retained_dcf) / 3
        say:
          vi: Bạn đã coi ba nguồn vốn lớn như nhau. Cổ phiếu ưu đãi chỉ chiếm {preferred_weight} số vốn.
          en: You treated the three sources as equal. Preferred shares are only {preferred_weight} of the capital.
      - id: shield-twice
        label: {vi: tính lá chắn thuế hai lần, en: took the tax shield twice}
        formula: debt_weight * debt_after_tax * (1 - tax_rate) + preferred_weight * preferred + equity_weight * retained_dcf
        say:
          vi: Chi phí nợ của bạn đã là sau thuế. Đừng nhân với $$1 - t$$ lần nữa.
          en: Your cost of debt is already after tax. Do not multiply by $$1 - t$$ again.
      - id: new-shares-in-wacc
        label: {vi: dùng chi phí cổ phiếu mới, en: used the cost of new shares}
        formula: debt_weight * debt_after_tax + preferred_weight * preferred + equity_weight * new_equity
        say:
          vi: Bạn đã dùng chi phí của cổ phiếu mới. Năm nay công ty không cần phát hành thêm.
          en: You used the cost of new shares. This year the firm need not issue any.
      - id: capm-in-wacc
        label: {vi: dùng ước lượng theo CAPM, en: used the CAPM estimate}
        formula: debt_weight * debt_after_tax + preferred_weight * preferred + equity_weight * retained_capm
        say:
          vi: Cách ghép đã đúng, nhưng bạn dùng ước lượng theo CAPM. Câu hỏi cần ước lượng theo mô hình cổ tức.
          en: The weighting is right, but you used the CAPM estimate. The dividend model's is wanted.

  - id: decision
    kind: choice
    title: {vi: Quyết định đầu tư, en: The decision}
    ask:
      vi: Dự án có ngân lưu thông thường, rủi ro như công ty và IRR {project_return}. Bạn khuyến nghị gì?
      en: >-
        The project has ordinary cash flows, the firm's usual risk and an IRR of {project_return}. What do you
        recommend?
    formula: IF(project_return > wacc, "accept", "reject")
    options:
      - id: accept
        text:
          vi: Chấp nhận, vì IRR cao hơn chi phí bình quân của các nguồn vốn
          en: Accept, because the IRR is above the average cost of all the capital
        why:
          vi: Hãy so lại IRR với WACC của bạn. Dự án phải trả đủ cho mọi người góp vốn.
          en: Compare the IRR with your WACC again. The project has to pay everyone who funds it.
      - id: reject
        text:
          vi: Từ chối, vì IRR thấp hơn chi phí bình quân của các nguồn vốn
          en: Reject, because the IRR is below the average cost of all the capital
        why:
          vi: Hãy so lại IRR với WACC của bạn. Phần vượt trên WACC là giá trị tăng thêm cho cổ đông.
          en: Compare the IRR with your WACC again. Anything above the WACC is value added for shareholders.
      - id: loan
        text:
          vi: Chấp nhận, vì IRR cao hơn chi phí sau thuế của khoản vay tài trợ
          en: Accept, because the IRR is above the after-tax cost of the project's loan
        why:
          vi: Công ty vay được là nhờ có vốn chủ sở hữu làm đệm. Vay cho dự án này thì dự án sau phải dùng vốn cổ phần.
          en: >-
            The firm can borrow only because equity stands behind the loan. Borrow for this project, and the next must
            use equity.
      - id: equity
        text:
          vi: Từ chối, vì IRR thấp hơn suất sinh lợi mà cổ đông thường đòi hỏi
          en: Reject, because the IRR is below the return that shareholders require
        why:
          vi: Cổ đông chỉ góp một phần vốn. Phần còn lại rẻ hơn, nên ngưỡng của cả dự án thấp hơn mức họ đòi hỏi.
          en: >-
            Shareholders provide only part of the capital. The rest is cheaper, so the project's hurdle is below their
            return.
    explain:
      vi: Ngưỡng của dự án là WACC {wacc}, bất kể năm nay nó tình cờ được tài trợ bằng nguồn nào.
      en: The project's hurdle is the WACC of {wacc}, whichever source happens to fund it this year.

  - id: local_wacc
    section: {vi: Công ty con ở Việt Nam, en: The subsidiary in Vietnam}
    intro:
      vi: >-
        Như phần lớn doanh nghiệp Việt Nam, công ty con chỉ có hai nguồn vốn: nợ vay {local_debt} và vốn chủ sở hữu
        {local_equity}, theo giá thị trường.
      en: >-
        Like most Vietnamese firms, the subsidiary has only two sources: debt of {local_debt} and equity of
        {local_equity}, at market values.
    title: {vi: WACC hai nguồn vốn, en: Two-source WACC}
    ask:
      vi: >-
        Công ty con vay với lãi suất {local_debt_rate}, có chi phí vốn chủ sở hữu {local_equity_cost} và chịu thuế suất
        {local_tax}. WACC của nó là bao nhiêu?
      en: >-
        The subsidiary borrows at {local_debt_rate}, has a cost of equity of {local_equity_cost} and pays tax at
        {local_tax}. What is its WACC?
    symbol: WACC_{VN}
    formula: local_equity / (local_debt + local_equity) * local_equity_cost + local_debt / (local_debt + local_equity) * local_debt_rate * (1 - local_tax)
    unit: percent
    hints:
      - {vi: Lần này tỷ trọng chưa được cho sẵn., en: This time the weights are not given.}
      - vi: Chia từng nguồn cho tổng nợ và vốn chủ sở hữu. Chỉ có nợ được điều chỉnh thuế.
        en: Divide each source by debt and equity together. Only the debt is adjusted for tax.
      - $$WACC = \dfrac{E}{D + E} k_E + \dfrac{D}{D + E} k_D (1 - t)$$
    mistakes:
      - id: local-no-shield
        label: {vi: bỏ sót lá chắn thuế của công ty con, en: left out the subsidiary's tax shield}
        formula: (local_equity * local_equity_cost + local_debt * local_debt_rate) / (local_debt + local_equity)
        say:
          vi: Bạn đã dùng lãi suất vay trước thuế. Lãi vay của công ty con cũng được trừ khi tính thuế.
          en: You used the loan rate before tax. The subsidiary's interest is deductible too.
      - id: local-no-weights
        label: {vi: lấy trung bình hai chi phí không có trọng số, en: averaged the two costs without weights}
        formula: (local_equity_cost + local_debt_rate * (1 - local_tax)) / 2
        say:
          vi: Bạn đã lấy trung bình đơn giản. Hai nguồn vốn không lớn bằng nhau.
          en: You took a simple average. The two sources are not the same size.
      - id: parents-tax-rate
        label: {vi: dùng thuế suất của công ty mẹ, en: used the parent's tax rate}
        formula: (local_equity * local_equity_cost + local_debt * local_debt_rate * (1 - tax_rate)) / (local_debt + local_equity)
        say:
          vi: Bạn đã dùng thuế suất của công ty mẹ. Lá chắn thuế phụ thuộc vào nơi lãi vay được khấu trừ.
          en: You used the parent's tax rate. The shield depends on where the interest is deducted.
      - id: debt-over-equity
        label: {vi: lấy nợ trên vốn chủ sở hữu làm tỷ trọng, en: used debt over equity as the weight}
        formula: (1 - local_debt / local_equity) * local_equity_cost + local_debt / local_equity * local_debt_rate * (1 - local_tax)
        say:
          vi: Nợ trên vốn chủ sở hữu không phải là tỷ trọng. Mẫu số phải là toàn bộ vốn.
          en: Debt over equity is not a weight. The denominator must be all the capital.

  - id: pitfalls
    kind: choices
    title: {vi: Những cái bẫy, en: Pitfalls}
    ask:
      vi: Bạn rà lại các hồ sơ thẩm định cũ. Những cách làm nào là hợp lý?
      en: You review some old appraisals. Which of these practices are sound?
    show: 5
    options:
      - id: loan-rate
        text:
          vi: Chiết khấu ngân lưu của cả dự án theo lãi suất vay
          en: Discounting the whole project's cash flows at the bank's loan rate
        why:
          vi: Làm vậy là coi vốn chủ sở hữu rẻ như nợ, nên NPV bị thổi phồng.
          en: That prices equity as cheaply as debt, and inflates the NPV.
      - id: simple-average
        text:
          vi: Cộng chi phí của tất cả các nguồn vốn rồi chia đều cho số nguồn
          en: Adding the costs of the sources and dividing by their number
        why:
          vi: Không có trọng số thì một nguồn rất nhỏ cũng ảnh hưởng ngang với nguồn lớn nhất.
          en: Without weights, a tiny source counts as much as the largest.
      - id: free-earnings
        text:
          vi: Coi lợi nhuận giữ lại là miễn phí vì không phải trả lãi cho ai
          en: Treating retained earnings as capital that costs nothing
        why:
          vi: Đó là tiền của cổ đông, và họ đã có thể đầu tư nó vào nơi khác.
          en: It is the shareholders' money, which they could have invested elsewhere.
      - id: one-rate
        text:
          vi: Dùng WACC của công ty cho một dự án thuộc ngành rủi ro hơn hẳn
          en: Using the firm's WACC for a project in a far riskier industry
        why:
          vi: Suất chiết khấu đi theo rủi ro của dự án. WACC chỉ hợp với dự án giống công ty.
          en: The discount rate follows the project's risk. The WACC suits only projects that are like the firm.
      - id: new-rate
        right: true
        text:
          vi: Dùng lãi suất vay mới thay cho lãi suất của các khoản vay cũ
          en: Using the rate on new loans in place of the rate on the old ones
        why:
          vi: Dự án mới được tài trợ bằng vốn mới, theo giá hôm nay.
          en: A new project is funded with new capital, at today's price.
      - id: market-weights
        right: true
        text:
          vi: Tính tỷ trọng theo giá thị trường thay cho giá trị sổ sách
          en: Weighting the sources by market values instead of book values
        why:
          vi: Nhà đầu tư đòi suất sinh lợi trên giá trị hiện tại của phần vốn họ nắm.
          en: Investors want their return on what their claims are worth now.
      - id: no-shield-on-preferred
        right: true
        text:
          vi: Điều chỉnh thuế cho lãi vay mà không điều chỉnh cho cổ tức ưu đãi
          en: Adjusting interest for tax, but not the preferred dividends
        why: {vi: Chỉ có lãi vay được trừ khi tính thuế., en: Only interest is deductible.}
      - id: target-weights
        right: true
        text:
          vi: Dùng cơ cấu vốn mục tiêu dù năm nay công ty chỉ đi vay
          en: Using the target mix in a year when the firm only borrows
        why:
          vi: Vốn được huy động thành từng đợt, nhưng về lâu dài mọi dự án dùng chung một cơ cấu.
          en: Capital is raised in lumps, but over time all projects share one mix.

charts:
  - id: ladder
    after: wacc
    needs: [retained_capm, retained_bond_plus]
    title: {vi: Chi phí của từng nguồn vốn, en: What each source costs}
    note:
      vi: Người góp vốn càng đứng sau trong thứ tự được trả thì càng đòi hỏi nhiều.
      en: The later an investor stands in the queue to be paid, the more they require.
    x:
      label: {vi: Nguồn vốn, en: Source}
      categories:
        - {vi: Nợ sau thuế, en: "Debt, after tax"}
        - {vi: Ưu đãi, en: Preferred}
        - {vi: Lợi nhuận giữ lại, en: Retained}
        - {vi: Cổ phiếu mới, en: New shares}
    y:
      label: {vi: Chi phí sử dụng vốn, en: Cost of capital}
      unit: percent
    series:
      - label: {vi: Chi phí, en: Cost}
        type: bar
        y: [debt_after_tax, preferred, retained_dcf, new_equity]
      - label: WACC
        type: line
        y: wacc * {1, 1, 1, 1}

lesson:
  vi: |-
    Không có nguồn vốn nào miễn phí. Nợ rẻ nhất, {debt_after_tax}, vì được trả trước và có lá chắn thuế. Lợi nhuận giữ
    lại tốn {retained_dcf} dù không ai gửi hóa đơn, và cổ phiếu mới còn đắt hơn vì chi phí phát hành.

    **Một dự án phải trả đủ cho mọi người góp vốn, không riêng ngân hàng.** Ngưỡng đó là WACC, ở đây là {wacc}. Nó được
    tính từ chi phí của vốn mới, sau thuế, theo tỷ trọng mục tiêu, và chỉ dùng cho những dự án có rủi ro giống công ty.
  en: |-
    No capital is free. Debt is cheapest, at {debt_after_tax}, because it is paid first and shields tax. Retained
    earnings cost {retained_dcf} though nobody sends a bill, and new shares cost more still because of flotation.

    **A project has to pay everyone who funds it, and not just the bank.** That hurdle is the WACC, here {wacc}. It is
    built from the after-tax cost of new capital at target weights, and fits only projects with the firm's own risk.
