format: 1
title: {vi: "Dự án S hay dự án L?", en: "Project S or project L?"}
topic: capital-budgeting
order: 35
minutes: 50
teaches:
  vi: Sáu tiêu chuẩn đánh giá dự án, và phải tin tiêu chuẩn nào khi chúng mâu thuẫn nhau.
  en: Six ways to judge a project, and which to trust when they disagree.
source:
  vi: Số liệu minh họa, theo bài giảng của Nguyễn Minh Kiều, Chương trình Giảng dạy Kinh tế Fulbright, 2004–2005.
  en: Illustrative figures, after Nguyễn Minh Kiều's lecture at the Fulbright Economics Teaching Program, 2004–2005.

given:
  flows_s:
    label: {vi: Ngân lưu ròng của dự án S, en: Net cash flows of project S}
    symbol: CF^{S}
    value: [-1000, 500, 400, 300, 100]
    unit: usd
    cells:
      - {vi: Năm 0, en: Year 0}
      - {vi: Năm 1, en: Year 1}
      - {vi: Năm 2, en: Year 2}
      - {vi: Năm 3, en: Year 3}
      - {vi: Năm 4, en: Year 4}
    vary:
      each:
        - -1000
        - {from: 500, to: 650, step: 10}
        - {from: 350, to: 450, step: 10}
        - {from: 200, to: 300, step: 10}
        - {from: 50, to: 120, step: 10}
  flows_l:
    label: {vi: Ngân lưu ròng của dự án L, en: Net cash flows of project L}
    symbol: CF^{L}
    value: [-1000, 100, 300, 400, 600]
    unit: usd
    cells:
      - {vi: Năm 0, en: Year 0}
      - {vi: Năm 1, en: Year 1}
      - {vi: Năm 2, en: Year 2}
      - {vi: Năm 3, en: Year 3}
      - {vi: Năm 4, en: Year 4}
    vary:
      each:
        - -1000
        - {from: 100, to: 220, step: 10}
        - {from: 270, to: 350, step: 10}
        - {from: 400, to: 640, step: 10}
        - {from: 320, to: 600, step: 10}
  cost_of_capital:
    label: {vi: Chi phí sử dụng vốn, en: Cost of capital}
    symbol: r
    value: 10%
    vary: {from: 6%, to: 12%, step: 1%}
  payback_limit:
    label: {vi: Thời gian hoàn vốn tối đa theo quy chế, en: Longest payback that the rule allows}
    symbol: T_{max}
    value: 3
    unit: years
  dear_rate:
    label: {vi: Chi phí sử dụng vốn nếu tín dụng thắt chặt, en: Cost of capital if credit tightens}
    symbol: r_{+}
    value: 13%
    vary: {from: 13%, to: 18%, step: 1%}
  cheap_rate:
    label: {vi: Chi phí sử dụng vốn nếu vốn rẻ đi, en: Cost of capital if money gets cheap}
    symbol: r_{-}
    value: 5%
    vary: {from: 3%, to: 5%, step: 1%}

working:
  outlay_s:
    label: {vi: Vốn đầu tư ban đầu của S, en: S's outlay}
    symbol: I^{S}
    formula: ABS(INDEX(flows_s, 1))
    unit: usd
  inflows_s:
    label: {vi: "Ngân lưu của S, năm 1–4", en: S's flows of years 1–4}
    symbol: C^{S}
    formula: DROP(flows_s, 1)
    unit: usd
  cumulative_s:
    label: {vi: Ngân lưu tích lũy của S, en: S's cumulative flows}
    symbol: \Sigma CF^{S}
    formula: CUMSUM(flows_s)
    unit: usd
    decimals: 0
  discounted_s:
    label: {vi: Hiện giá từng ngân lưu của S, en: Present value of each of S's flows}
    symbol: PV^{S}
    formula: flows_s / (1 + cost_of_capital) ^ {0, 1, 2, 3, 4}
    unit: usd
    decimals: 2
  # Year 4 is left off, since that total is the NPV.
  cumulative_discounted_s:
    label: {vi: Hiện giá tích lũy của S, en: S's cumulative present values}
    symbol: \Sigma PV^{S}
    formula: CUMSUM(DROP(discounted_s, -1))
    unit: usd
    decimals: 2
  future_value_s:
    label: {vi: Giá trị tại năm 4 của các khoản thu của S, en: Value of S's inflows at year 4}
    symbol: FV^{S}
    formula: SUM(inflows_s * (1 + cost_of_capital) ^ {3, 2, 1, 0})
    unit: usd
    decimals: 2
  whole_rate_s:
    label: {vi: Mức phần trăm tròn ngay dưới IRR của S, en: Whole percent just below S's IRR}
    symbol: r_1^{S}
    formula: ROUNDDOWN(IRR(flows_s), 2)
    unit: percent
  outlay_l:
    label: {vi: Vốn đầu tư ban đầu của L, en: L's outlay}
    symbol: I^{L}
    formula: ABS(INDEX(flows_l, 1))
    unit: usd
  inflows_l:
    label: {vi: "Ngân lưu của L, năm 1–4", en: L's flows of years 1–4}
    symbol: C^{L}
    formula: DROP(flows_l, 1)
    unit: usd
  cumulative_l:
    label: {vi: Ngân lưu tích lũy của L, en: L's cumulative flows}
    symbol: \Sigma CF^{L}
    formula: CUMSUM(flows_l)
    unit: usd
    decimals: 0
  discounted_l:
    label: {vi: Hiện giá từng ngân lưu của L, en: Present value of each of L's flows}
    symbol: PV^{L}
    formula: flows_l / (1 + cost_of_capital) ^ {0, 1, 2, 3, 4}
    unit: usd
    decimals: 2
  # Year 4 is left off, since that total is the NPV.
  cumulative_discounted_l:
    label: {vi: Hiện giá tích lũy của L, en: L's cumulative present values}
    symbol: \Sigma PV^{L}
    formula: CUMSUM(DROP(discounted_l, -1))
    unit: usd
    decimals: 2
  future_value_l:
    label: {vi: Giá trị tại năm 4 của các khoản thu của L, en: Value of L's inflows at year 4}
    symbol: FV^{L}
    formula: SUM(inflows_l * (1 + cost_of_capital) ^ {3, 2, 1, 0})
    unit: usd
    decimals: 2
  whole_rate_l:
    label: {vi: Mức phần trăm tròn ngay dưới IRR của L, en: Whole percent just below L's IRR}
    symbol: r_1^{L}
    formula: ROUNDDOWN(IRR(flows_l), 2)
    unit: percent
  differences:
    label: {vi: Ngân lưu của L trừ ngân lưu của S, en: L's flows less S's}
    symbol: \Delta CF
    formula: flows_l - flows_s
    unit: usd
    decimals: 0
  whole_crossover:
    label: {vi: Mức phần trăm tròn ngay dưới điểm giao, en: Whole percent just below the crossover}
    symbol: r_1
    formula: ROUNDDOWN(IRR(differences), 2)
    unit: percent

require:
  # Both projects pay back after discounting, and no decision is a near thing.
  - MIN(npv_s, npv_l) >= 20
  - ABS(npv_s - npv_l) >= 5
  - MIN(ABS(payback_s - payback_limit), ABS(payback_l - payback_limit)) >= 0.04
  - MIN(ABS(irr_s - dear_rate), ABS(irr_l - dear_rate)) >= 0.2%
  # The profiles cross above the cheap rate and below both IRRs, so that NPV and IRR can disagree.
  - crossover >= cheap_rate + 1%
  - irr_s - irr_l >= 0.3%

steps:
  - id: payback_s
    section: {vi: Dự án S, en: Project S}
    title: {vi: Thời gian hoàn vốn của S, en: Payback of S}
    ask:
      vi: Thời gian hoàn vốn không chiết khấu của dự án S là bao nhiêu? Coi tiền về đều đặn trong năm.
      en: What is project S's payback period, without discounting? Take each year's cash as arriving evenly through it.
    symbol: PP_S
    formula: PAYBACK(flows_s)
    unit: years
    hints:
      - vi: Cuối mỗi năm, còn bao nhiêu vốn chưa thu hồi?
        en: At the end of each year, how much of the outlay is still to be recovered?
      - vi: >-
          Cộng dồn ngân lưu để tìm năm cuối cùng tổng còn âm. Phần còn thiếu chiếm bao nhiêu phần ngân lưu của năm kế
          tiếp?
        en: >-
          Add up the flows to find the last year in which the total is negative. What part of the next year's flow
          covers the shortfall?
      - vi: $$PP = n + \dfrac{\left|CF_0 + \dots + CF_n\right|}{CF_{n+1}}$$, với $$n$$ là năm cuối cùng tổng còn âm.
        en: >-
          $$PP = n + \dfrac{\left|CF_0 + \dots + CF_n\right|}{CF_{n+1}}$$, where $$n$$ is the last year with a negative
          total.
    explain:
      vi: >-
        Ngân lưu tích lũy từ năm 0 là {cumulative_s}. Lấy năm cuối cùng còn âm, cộng với phần còn thiếu chia cho ngân
        lưu của năm kế tiếp.
      en: >-
        The cumulative flows from year 0 are {cumulative_s}. Take the last negative year, and add its shortfall divided
        by the next year's flow.
    mistakes:
      - id: payback-whole-years-s
        label: {vi: làm tròn thời gian hoàn vốn lên số năm chẵn, en: rounded payback up to whole years}
        formula: ROUNDUP(PAYBACK(flows_s), 0)
        say:
          vi: Bạn đã tính trọn năm cuối. Tiền về đều trong năm, nên chỉ cần một phần năm đó là đủ bù chỗ còn thiếu.
          en: >-
            You counted all of the last year. Cash arrives evenly, so part of that year is enough to cover the
            shortfall.
      - id: payback-counted-year-0-s
        label: {vi: đếm năm 0 thành một năm, en: counted year 0 as a year}
        formula: PAYBACK(flows_s) + 1
        say:
          vi: Bạn đã đếm năm 0 thành một năm. Năm 0 là hôm nay, lúc đồng hồ bắt đầu chạy.
          en: You counted year 0 as a year. It is today, the moment when the clock starts.
      - id: payback-average-flow-s
        label: {vi: chia vốn cho ngân lưu bình quân, en: divided the outlay by the average flow}
        formula: outlay_s / AVERAGE(inflows_s)
        say:
          vi: Chia vốn cho ngân lưu bình quân chỉ đúng khi các năm bằng nhau. Ở đây phải cộng dồn từng năm.
          en: >-
            Dividing by the average flow works only when every year is the same. Here you must add them up year by year.

  - id: discounted_payback_s
    title: {vi: Hoàn vốn có chiết khấu của S, en: Discounted payback of S}
    ask:
      vi: Thời gian hoàn vốn có chiết khấu của dự án S, ở chi phí sử dụng vốn {cost_of_capital}, là bao nhiêu?
      en: What is project S's discounted payback period, at the {cost_of_capital} cost of capital?
    symbol: DPP_S
    formula: PAYBACK(discounted_s)
    unit: years
    hints:
      - vi: Một đô la của năm 3 có bù được trọn một đô la bỏ ra hôm nay không?
        en: Does a dollar in year 3 repay a whole dollar spent today?
      - vi: Đổi từng ngân lưu ra hiện giá, rồi tìm thời gian hoàn vốn trên dãy hiện giá đó.
        en: Turn each flow into its present value, then find the payback of those present values.
      - vi: $$DPP = n + \dfrac{\left|PV_0 + \dots + PV_n\right|}{PV_{n+1}}$$, với $$PV_t = \dfrac{CF_t}{(1 + r)^t}$$.
        en: $$DPP = n + \dfrac{\left|PV_0 + \dots + PV_n\right|}{PV_{n+1}}$$, where $$PV_t = \dfrac{CF_t}{(1 + r)^t}$$.
    explain:
      vi: >-
        Hiện giá tích lũy từ năm 0 đến năm 3 là {cumulative_discounted_s}. Lấy năm cuối cùng còn âm, cộng với phần còn
        thiếu chia cho hiện giá của năm kế tiếp.
      en: >-
        The cumulative present values of years 0 to 3 are {cumulative_discounted_s}. Take the last negative year, and
        add its shortfall divided by the next year's present value.
    mistakes:
      - id: payback-not-discounted-s
        label: {vi: hoàn vốn mà không chiết khấu, en: did not discount for the discounted payback}
        formula: PAYBACK(flows_s)
        say:
          vi: Bạn vẫn cộng dồn các ngân lưu chưa chiết khấu. Hãy đổi từng khoản ra hiện giá trước.
          en: You are still adding undiscounted flows. Turn each into a present value first.
      - id: discounted-payback-whole-years-s
        label: {vi: làm tròn hoàn vốn có chiết khấu lên số năm chẵn, en: rounded discounted payback up to whole years}
        formula: ROUNDUP(PAYBACK(discounted_s), 0)
        say:
          vi: Bạn đã tính trọn năm cuối. Hãy chỉ lấy phần năm đủ để bù hiện giá còn thiếu.
          en: You counted all of the last year. Take only the part of it that covers the present value still missing.

  - id: npv_s
    title: {vi: NPV của S, en: NPV of S}
    ask:
      vi: Hiện giá ròng (NPV) của dự án S, ở chi phí sử dụng vốn {cost_of_capital}, là bao nhiêu?
      en: What is project S's net present value (NPV), at the {cost_of_capital} cost of capital?
    symbol: NPV_S
    formula: NPV(cost_of_capital, inflows_s) - outlay_s
    # Discount factors read from a three- or four-decimal table.
    accept:
      - SUMPRODUCT(flows_s, ROUND(1 / (1 + cost_of_capital) ^ {0, 1, 2, 3, 4}, 3))
      - SUMPRODUCT(flows_s, ROUND(1 / (1 + cost_of_capital) ^ {0, 1, 2, 3, 4}, 4))
    unit: usd
    hints:
      - vi: Tính theo tiền hôm nay, dự án mang về nhiều hơn số bỏ ra bao nhiêu?
        en: In today's money, how much more does the project bring in than it costs?
      - vi: Chiết khấu ngân lưu năm 1 đến năm 4 rồi trừ vốn đầu tư. Vốn đầu tư chi ngay hôm nay nên không chiết khấu.
        en: Discount the flows of years 1 to 4, then subtract the outlay. It is spent today, so it is not discounted.
      - $$NPV = \sum_{t=1}^{4} \dfrac{CF_t}{(1 + r)^t} - I$$
    mistakes:
      - id: outlay-inside-npv-s
        label: {vi: đưa vốn đầu tư vào trong hàm NPV của Excel, en: put the outlay inside Excel's NPV}
        formula: NPV(cost_of_capital, flows_s)
        say:
          vi: >-
            Hàm `NPV` của Excel coi giá trị đầu tiên là của năm 1, nên mọi khoản đã bị lùi một năm. Hãy để ngân lưu năm
            0 ở ngoài hàm.
          en: >-
            Excel's `NPV` takes its first value to be a year away, so every flow has slipped by a year. Keep year 0
            outside the function.
      - id: outlay-left-out-s
        label: {vi: quên trừ vốn đầu tư, en: left out the outlay}
        formula: NPV(cost_of_capital, inflows_s)
        say:
          vi: Đó là hiện giá của các khoản thu. Chữ "ròng" nghĩa là còn phải trừ vốn đầu tư ban đầu.
          en: That is the present value of the inflows. "Net" means that the outlay still has to come off.
      - id: not-discounted-s
        label: {vi: cộng ngân lưu mà không chiết khấu, en: added the flows without discounting}
        formula: SUM(flows_s)
        say:
          vi: Bạn đã cộng thẳng các ngân lưu, như thể vốn không có chi phí. Hãy quy từng khoản về hôm nay.
          en: You added the flows as they stand, as if capital were free. Bring each back to today.
      - id: inflows-a-year-early-s
        label: {vi: chiết khấu các khoản thu thiếu một năm, en: discounted the inflows a year too little}
        formula: NPV(cost_of_capital, inflows_s) * (1 + cost_of_capital) - outlay_s
        say:
          vi: Bạn chưa chiết khấu khoản thu đầu tiên. Nó đến vào cuối năm 1, một năm sau khi bỏ vốn.
          en: You did not discount the first inflow. It comes at the end of year 1, a year after the outlay.

  - id: irr_s
    title: {vi: IRR của S, en: IRR of S}
    ask:
      vi: Suất sinh lợi nội bộ (IRR) của dự án S là bao nhiêu? Nếu nội suy, hãy dùng hai mức phần trăm tròn liền nhau.
      en: What is project S's internal rate of return (IRR)? If you interpolate, use two neighbouring whole percents.
    symbol: IRR_S
    formula: IRR(flows_s)
    accept:
      - whole_rate_s + 1% * (NPV(whole_rate_s, inflows_s) - outlay_s) / (NPV(whole_rate_s, inflows_s) - NPV(whole_rate_s + 1%, inflows_s))
    unit: percent
    hints:
      - vi: Chi phí sử dụng vốn phải tăng đến mức nào thì dự án vừa hòa vốn?
        en: How high could the cost of capital go before the project only broke even?
      - vi: >-
          IRR là suất chiết khấu làm NPV bằng 0. Dùng hàm `IRR` trên cả năm ngân lưu, hoặc thử dần cho đến khi NPV đổi
          dấu.
        en: The IRR is the rate at which NPV is zero. Use `IRR` on all five flows, or try rates until NPV changes sign.
      - vi: $$IRR \approx r_1 + (r_2 - r_1) \dfrac{NPV_1}{NPV_1 - NPV_2}$$, với $$NPV_1 > 0 > NPV_2$$.
        en: $$IRR \approx r_1 + (r_2 - r_1) \dfrac{NPV_1}{NPV_1 - NPV_2}$$, where $$NPV_1 > 0 > NPV_2$$.
    explain:
      vi: >-
        Không có công thức trực tiếp, nên Excel cũng phải thử dần. NPV còn dương ở {whole_rate_s} và âm ở mức cao hơn
        một điểm phần trăm, nên có thể nội suy giữa hai mức đó.
      en: >-
        There is no direct formula, so even Excel works by trial. NPV is still positive at {whole_rate_s} and negative
        one point higher, so you can interpolate between the two.
    mistakes:
      - id: irr-of-discounted-flows-s
        label: {vi: tính IRR trên ngân lưu đã chiết khấu, en: took the IRR of the discounted flows}
        formula: IRR(discounted_s)
        say:
          vi: Bạn đã tính IRR trên các hiện giá, nên ngân lưu bị chiết khấu hai lần. IRR dùng ngân lưu gốc.
          en: You took the IRR of the present values, which discounts twice. The IRR uses the flows as they are.
      - id: total-return-for-irr-s
        label: {vi: lấy tổng lãi chia vốn làm IRR, en: gave total profit over outlay for the IRR}
        formula: SUM(flows_s) / outlay_s
        say:
          vi: Đó là tổng lãi của cả bốn năm chia cho vốn. IRR là suất sinh lợi mỗi năm, có tính đến thời điểm tiền về.
          en: >-
            That is four years' profit over the outlay. The IRR is a yearly rate that allows for when the cash arrives.

  - id: mirr_s
    title: {vi: MIRR của S, en: MIRR of S}
    ask:
      vi: >-
        Suất sinh lợi nội bộ hiệu chỉnh (MIRR) của dự án S là bao nhiêu, nếu các khoản thu được tái đầu tư ở mức
        {cost_of_capital}?
      en: What is project S's modified internal rate of return (MIRR), with the inflows reinvested at {cost_of_capital}?
    symbol: MIRR_S
    formula: (future_value_s / outlay_s) ^ (1 / 4) - 1
    unit: percent
    hints:
      - vi: Nếu tái đầu tư mọi khoản thu, đến cuối năm 4 công ty có bao nhiêu tiền?
        en: If every inflow is reinvested, how much does the firm have at the end of year 4?
      - vi: >-
          Dồn từng khoản thu về năm 4 theo chi phí sử dụng vốn. MIRR là tốc độ tăng hằng năm đưa vốn đầu tư lên tới tổng
          đó.
        en: >-
          Compound each inflow to year 4 at the cost of capital. The MIRR is the yearly rate that grows the outlay into
          that sum.
      - $$MIRR = \left(\dfrac{\sum_{t=1}^{4} CF_t (1 + r)^{4-t}}{I}\right)^{1/4} - 1$$
    mistakes:
      - id: irr-for-mirr-s
        label: {vi: lấy IRR làm MIRR, en: gave the IRR for the MIRR}
        formula: IRR(flows_s)
        say:
          vi: >-
            Kết quả đó coi các khoản thu được tái đầu tư theo chính suất sinh lợi của dự án. MIRR tái đầu tư chúng theo
            chi phí sử dụng vốn.
          en: >-
            That result has the inflows reinvested at the project's own rate. The MIRR reinvests them at the cost of
            capital.
      - id: mirr-five-years-s
        label: {vi: lấy căn bậc năm, en: took the fifth root}
        formula: (future_value_s / outlay_s) ^ (1 / 5) - 1
        say:
          vi: Bạn đã lấy căn bậc năm. Có năm ngân lưu, nhưng từ năm 0 đến năm 4 chỉ có bốn năm.
          en: You took the fifth root. There are five flows, but only four years from year 0 to year 4.
      - id: mirr-not-reinvested-s
        label: {vi: không tái đầu tư các khoản thu, en: did not reinvest the inflows}
        formula: (SUM(inflows_s) / outlay_s) ^ (1 / 4) - 1
        say:
          vi: Bạn đã để các khoản thu nằm yên. Mỗi khoản còn sinh lãi từ lúc nhận được cho đến cuối năm 4.
          en: You left the inflows idle. Each earns interest from when it arrives until the end of year 4.
      - id: mirr-extra-year-s
        label: {vi: tái đầu tư thừa một năm, en: compounded the inflows a year too long}
        formula: (future_value_s * (1 + cost_of_capital) / outlay_s) ^ (1 / 4) - 1
        say:
          vi: Mỗi khoản thu được tính lãi thừa một năm. Khoản của năm 4 đến đúng lúc kết thúc nên không kịp sinh lãi.
          en: Each inflow has a year's interest too many. Year 4's arrives at the very end, and earns none.

  - id: pi_s
    title: {vi: Chỉ số sinh lợi của S, en: Profitability index of S}
    ask:
      vi: Chỉ số sinh lợi (PI) của dự án S, ở chi phí sử dụng vốn {cost_of_capital}, là bao nhiêu?
      en: What is project S's profitability index (PI), at the {cost_of_capital} cost of capital?
    symbol: PI_S
    formula: (npv_s + outlay_s) / outlay_s
    decimals: 3
    hints:
      - vi: Mỗi đô la bỏ ra mang về bao nhiêu đô la hiện giá?
        en: How many dollars of present value does each dollar of outlay bring in?
      - vi: Chia hiện giá của các khoản thu cho vốn đầu tư. Hiện giá đó bằng NPV cộng lại vốn đầu tư.
        en: >-
          Divide the present value of the inflows by the outlay. That present value is the NPV with the outlay added
          back.
      - $$PI = \dfrac{NPV + I}{I}$$
    mistakes:
      - id: npv-over-outlay-s
        label: {vi: lấy NPV chia vốn làm chỉ số sinh lợi, en: gave NPV over outlay for the index}
        formula: npv_s / outlay_s
        say:
          vi: >-
            Bạn đã chia NPV cho vốn đầu tư. Tử số của PI là toàn bộ hiện giá các khoản thu, nên dự án hòa vốn có PI
            bằng 1.
          en: >-
            You divided the NPV by the outlay. The index takes the whole present value of the inflows, so breaking even
            scores 1.
      - id: index-not-discounted-s
        label: {vi: tính chỉ số sinh lợi mà không chiết khấu, en: did not discount for the index}
        formula: SUM(inflows_s) / outlay_s
        say:
          vi: Bạn đã dùng tổng các khoản thu chưa chiết khấu. PI so sánh hai giá trị cùng tính ở hôm nay.
          en: You used the undiscounted inflows. The index compares two values of today.

  - id: payback_l
    section: {vi: Dự án L, en: Project L}
    title: {vi: Thời gian hoàn vốn của L, en: Payback of L}
    ask:
      vi: Thời gian hoàn vốn không chiết khấu của dự án L là bao nhiêu? Coi tiền về đều đặn trong năm.
      en: What is project L's payback period, without discounting? Take each year's cash as arriving evenly through it.
    symbol: PP_L
    formula: PAYBACK(flows_l)
    unit: years
    hints:
      - vi: Cuối mỗi năm, còn bao nhiêu vốn chưa thu hồi?
        en: At the end of each year, how much of the outlay is still to be recovered?
      - vi: >-
          Cộng dồn ngân lưu để tìm năm cuối cùng tổng còn âm. Phần còn thiếu chiếm bao nhiêu phần ngân lưu của năm kế
          tiếp?
        en: >-
          Add up the flows to find the last year in which the total is negative. What part of the next year's flow
          covers the shortfall?
      - vi: $$PP = n + \dfrac{\left|CF_0 + \dots + CF_n\right|}{CF_{n+1}}$$, với $$n$$ là năm cuối cùng tổng còn âm.
        en: >-
          $$PP = n + \dfrac{\left|CF_0 + \dots + CF_n\right|}{CF_{n+1}}$$, where $$n$$ is the last year with a negative
          total.
    explain:
      vi: >-
        Ngân lưu tích lũy từ năm 0 là {cumulative_l}. Lấy năm cuối cùng còn âm, cộng với phần còn thiếu chia cho ngân
        lưu của năm kế tiếp.
      en: >-
        The cumulative flows from year 0 are {cumulative_l}. Take the last negative year, and add its shortfall divided
        by the next year's flow.
    mistakes:
      - id: payback-whole-years-l
        label: {vi: làm tròn thời gian hoàn vốn lên số năm chẵn, en: rounded payback up to whole years}
        formula: ROUNDUP(PAYBACK(flows_l), 0)
        say:
          vi: Bạn đã tính trọn năm cuối. Tiền về đều trong năm, nên chỉ cần một phần năm đó là đủ bù chỗ còn thiếu.
          en: >-
            You counted all of the last year. Cash arrives evenly, so part of that year is enough to cover the
            shortfall.
      - id: payback-counted-year-0-l
        label: {vi: đếm năm 0 thành một năm, en: counted year 0 as a year}
        formula: PAYBACK(flows_l) + 1
        say:
          vi: Bạn đã đếm năm 0 thành một năm. Năm 0 là hôm nay, lúc đồng hồ bắt đầu chạy.
          en: You counted year 0 as a year. It is today, the moment when the clock starts.
      - id: payback-average-flow-l
        label: {vi: chia vốn cho ngân lưu bình quân, en: divided the outlay by the average flow}
        formula: outlay_l / AVERAGE(inflows_l)
        say:
          vi: Chia vốn cho ngân lưu bình quân chỉ đúng khi các năm bằng nhau. Ở đây phải cộng dồn từng năm.
          en: >-
            Dividing by the average flow works only when every year is the same. Here you must add them up year by year.

  - id: discounted_payback_l
    title: {vi: Hoàn vốn có chiết khấu của L, en: Discounted payback of L}
    ask:
      vi: Thời gian hoàn vốn có chiết khấu của dự án L, ở chi phí sử dụng vốn {cost_of_capital}, là bao nhiêu?
      en: What is project L's discounted payback period, at the {cost_of_capital} cost of capital?
    symbol: DPP_L
    formula: PAYBACK(discounted_l)
    unit: years
    hints:
      - vi: Một đô la của năm 3 có bù được trọn một đô la bỏ ra hôm nay không?
        en: Does a dollar in year 3 repay a whole dollar spent today?
      - vi: Đổi từng ngân lưu ra hiện giá, rồi tìm thời gian hoàn vốn trên dãy hiện giá đó.
        en: Turn each flow into its present value, then find the payback of those present values.
      - vi: $$DPP = n + \dfrac{\left|PV_0 + \dots + PV_n\right|}{PV_{n+1}}$$, với $$PV_t = \dfrac{CF_t}{(1 + r)^t}$$.
        en: $$DPP = n + \dfrac{\left|PV_0 + \dots + PV_n\right|}{PV_{n+1}}$$, where $$PV_t = \dfrac{CF_t}{(1 + r)^t}$$.
    explain:
      vi: >-
        Hiện giá tích lũy từ năm 0 đến năm 3 là {cumulative_discounted_l}. Lấy năm cuối cùng còn âm, cộng với phần còn
        thiếu chia cho hiện giá của năm kế tiếp.
      en: >-
        The cumulative present values of years 0 to 3 are {cumulative_discounted_l}. Take the last negative year, and
        add its shortfall divided by the next year's present value.
    mistakes:
      - id: payback-not-discounted-l
        label: {vi: hoàn vốn mà không chiết khấu, en: did not discount for the discounted payback}
        formula: PAYBACK(flows_l)
        say:
          vi: Bạn vẫn cộng dồn các ngân lưu chưa chiết khấu. Hãy đổi từng khoản ra hiện giá trước.
          en: You are still adding undiscounted flows. Turn each into a present value first.
      - id: discounted-payback-whole-years-l
        label: {vi: làm tròn hoàn vốn có chiết khấu lên số năm chẵn, en: rounded discounted payback up to whole years}
        formula: ROUNDUP(PAYBACK(discounted_l), 0)
        say:
          vi: Bạn đã tính trọn năm cuối. Hãy chỉ lấy phần năm đủ để bù hiện giá còn thiếu.
          en: You counted all of the last year. Take only the part of it that covers the present value still missing.

  - id: npv_l
    title: {vi: NPV của L, en: NPV of L}
    ask:
      vi: Hiện giá ròng (NPV) của dự án L, ở chi phí sử dụng vốn {cost_of_capital}, là bao nhiêu?
      en: What is project L's net present value (NPV), at the {cost_of_capital} cost of capital?
    symbol: NPV_L
    formula: NPV(cost_of_capital, inflows_l) - outlay_l
    # Discount factors read from a three- or four-decimal table.
    accept:
      - SUMPRODUCT(flows_l, ROUND(1 / (1 + cost_of_capital) ^ {0, 1, 2, 3, 4}, 3))
      - SUMPRODUCT(flows_l, ROUND(1 / (1 + cost_of_capital) ^ {0, 1, 2, 3, 4}, 4))
    unit: usd
    hints:
      - vi: Tính theo tiền hôm nay, dự án mang về nhiều hơn số bỏ ra bao nhiêu?
        en: In today's money, how much more does the project bring in than it costs?
      - vi: Chiết khấu ngân lưu năm 1 đến năm 4 rồi trừ vốn đầu tư. Vốn đầu tư chi ngay hôm nay nên không chiết khấu.
        en: Discount the flows of years 1 to 4, then subtract the outlay. It is spent today, so it is not discounted.
      - $$NPV = \sum_{t=1}^{4} \dfrac{CF_t}{(1 + r)^t} - I$$
    mistakes:
      - id: outlay-inside-npv-l
        label: {vi: đưa vốn đầu tư vào trong hàm NPV của Excel, en: put the outlay inside Excel's NPV}
        formula: NPV(cost_of_capital, flows_l)
        say:
          vi: >-
            Hàm `NPV` của Excel coi giá trị đầu tiên là của năm 1, nên mọi khoản đã bị lùi một năm. Hãy để ngân lưu năm
            0 ở ngoài hàm.
          en: >-
            Excel's `NPV` takes its first value to be a year away, so every flow has slipped by a year. Keep year 0
            outside the function.
      - id: outlay-left-out-l
        label: {vi: quên trừ vốn đầu tư, en: left out the outlay}
        formula: NPV(cost_of_capital, inflows_l)
        say:
          vi: Đó là hiện giá của các khoản thu. Chữ "ròng" nghĩa là còn phải trừ vốn đầu tư ban đầu.
          en: That is the present value of the inflows. "Net" means that the outlay still has to come off.
      - id: not-discounted-l
        label: {vi: cộng ngân lưu mà không chiết khấu, en: added the flows without discounting}
        formula: SUM(flows_l)
        say:
          vi: Bạn đã cộng thẳng các ngân lưu, như thể vốn không có chi phí. Hãy quy từng khoản về hôm nay.
          en: You added the flows as they stand, as if capital were free. Bring each back to today.
      - id: inflows-a-year-early-l
        label: {vi: chiết khấu các khoản thu thiếu một năm, en: discounted the inflows a year too little}
        formula: NPV(cost_of_capital, inflows_l) * (1 + cost_of_capital) - outlay_l
        say:
          vi: Bạn chưa chiết khấu khoản thu đầu tiên. Nó đến vào cuối năm 1, một năm sau khi bỏ vốn.
          en: You did not discount the first inflow. It comes at the end of year 1, a year after the outlay.

  - id: irr_l
    title: {vi: IRR của L, en: IRR of L}
    ask:
      vi: Suất sinh lợi nội bộ (IRR) của dự án L là bao nhiêu? Nếu nội suy, hãy dùng hai mức phần trăm tròn liền nhau.
      en: What is project L's internal rate of return (IRR)? If you interpolate, use two neighbouring whole percents.
    symbol: IRR_L
    formula: IRR(flows_l)
    accept:
      - whole_rate_l + 1% * (NPV(whole_rate_l, inflows_l) - outlay_l) / (NPV(whole_rate_l, inflows_l) - NPV(whole_rate_l + 1%, inflows_l))
    unit: percent
    hints:
      - vi: Chi phí sử dụng vốn phải tăng đến mức nào thì dự án vừa hòa vốn?
        en: How high could the cost of capital go before the project only broke even?
      - vi: >-
          IRR là suất chiết khấu làm NPV bằng 0. Dùng hàm `IRR` trên cả năm ngân lưu, hoặc thử dần cho đến khi NPV đổi
          dấu.
        en: The IRR is the rate at which NPV is zero. Use `IRR` on all five flows, or try rates until NPV changes sign.
      - vi: $$IRR \approx r_1 + (r_2 - r_1) \dfrac{NPV_1}{NPV_1 - NPV_2}$$, với $$NPV_1 > 0 > NPV_2$$.
        en: $$IRR \approx r_1 + (r_2 - r_1) \dfrac{NPV_1}{NPV_1 - NPV_2}$$, where $$NPV_1 > 0 > NPV_2$$.
    explain:
      vi: >-
        Không có công thức trực tiếp, nên Excel cũng phải thử dần. NPV còn dương ở {whole_rate_l} và âm ở mức cao hơn
        một điểm phần trăm, nên có thể nội suy giữa hai mức đó.
      en: >-
        There is no direct formula, so even Excel works by trial. NPV is still positive at {whole_rate_l} and negative
        one point higher, so you can interpolate between the two.
    mistakes:
      - id: irr-of-discounted-flows-l
        label: {vi: tính IRR trên ngân lưu đã chiết khấu, en: took the IRR of the discounted flows}
        formula: IRR(discounted_l)
        say:
          vi: Bạn đã tính IRR trên các hiện giá, nên ngân lưu bị chiết khấu hai lần. IRR dùng ngân lưu gốc.
          en: You took the IRR of the present values, which discounts twice. The IRR uses the flows as they are.
      - id: total-return-for-irr-l
        label: {vi: lấy tổng lãi chia vốn làm IRR, en: gave total profit over outlay for the IRR}
        formula: SUM(flows_l) / outlay_l
        say:
          vi: Đó là tổng lãi của cả bốn năm chia cho vốn. IRR là suất sinh lợi mỗi năm, có tính đến thời điểm tiền về.
          en: >-
            That is four years' profit over the outlay. The IRR is a yearly rate that allows for when the cash arrives.

  - id: mirr_l
    title: {vi: MIRR của L, en: MIRR of L}
    ask:
      vi: >-
        Suất sinh lợi nội bộ hiệu chỉnh (MIRR) của dự án L là bao nhiêu, nếu các khoản thu được tái đầu tư ở mức
        {cost_of_capital}?
      en: What is project L's modified internal rate of return (MIRR), with the inflows reinvested at {cost_of_capital}?
    symbol: MIRR_L
    formula: (future_value_l / outlay_l) ^ (1 / 4) - 1
    unit: percent
    hints:
      - vi: Nếu tái đầu tư mọi khoản thu, đến cuối năm 4 công ty có bao nhiêu tiền?
        en: If every inflow is reinvested, how much does the firm have at the end of year 4?
      - vi: >-
          Dồn từng khoản thu về năm 4 theo chi phí sử dụng vốn. MIRR là tốc độ tăng hằng năm đưa vốn đầu tư lên tới tổng
          đó.
        en: >-
          Compound each inflow to year 4 at the cost of capital. The MIRR is the yearly rate that grows the outlay into
          that sum.
      - $$MIRR = \left(\dfrac{\sum_{t=1}^{4} CF_t (1 + r)^{4-t}}{I}\right)^{1/4} - 1$$
    mistakes:
      - id: irr-for-mirr-l
        label: {vi: lấy IRR làm MIRR, en: gave the IRR for the MIRR}
        formula: IRR(flows_l)
        say:
          vi: >-
            Kết quả đó coi các khoản thu được tái đầu tư theo chính suất sinh lợi của dự án. MIRR tái đầu tư chúng theo
            chi phí sử dụng vốn.
          en: >-
            That result has the inflows reinvested at the project's own rate. The MIRR reinvests them at the cost of
            capital.
      - id: mirr-five-years-l
        label: {vi: lấy căn bậc năm, en: took the fifth root}
        formula: (future_value_l / outlay_l) ^ (1 / 5) - 1
        say:
          vi: Bạn đã lấy căn bậc năm. Có năm ngân lưu, nhưng từ năm 0 đến năm 4 chỉ có bốn năm.
          en: You took the fifth root. There are five flows, but only four years from year 0 to year 4.
      - id: mirr-not-reinvested-l
        label: {vi: không tái đầu tư các khoản thu, en: did not reinvest the inflows}
        formula: (SUM(inflows_l) / outlay_l) ^ (1 / 4) - 1
        say:
          vi: Bạn đã để các khoản thu nằm yên. Mỗi khoản còn sinh lãi từ lúc nhận được cho đến cuối năm 4.
          en: You left the inflows idle. Each earns interest from when it arrives until the end of year 4.
      - id: mirr-extra-year-l
        label: {vi: tái đầu tư thừa một năm, en: compounded the inflows a year too long}
        formula: (future_value_l * (1 + cost_of_capital) / outlay_l) ^ (1 / 4) - 1
        say:
          vi: Mỗi khoản thu được tính lãi thừa một năm. Khoản của năm 4 đến đúng lúc kết thúc nên không kịp sinh lãi.
          en: Each inflow has a year's interest too many. Year 4's arrives at the very end, and earns none.

  - id: pi_l
    title: {vi: Chỉ số sinh lợi của L, en: Profitability index of L}
    ask:
      vi: Chỉ số sinh lợi (PI) của dự án L, ở chi phí sử dụng vốn {cost_of_capital}, là bao nhiêu?
      en: What is project L's profitability index (PI), at the {cost_of_capital} cost of capital?
    symbol: PI_L
    formula: (npv_l + outlay_l) / outlay_l
    decimals: 3
    hints:
      - vi: Mỗi đô la bỏ ra mang về bao nhiêu đô la hiện giá?
        en: How many dollars of present value does each dollar of outlay bring in?
      - vi: Chia hiện giá của các khoản thu cho vốn đầu tư. Hiện giá đó bằng NPV cộng lại vốn đầu tư.
        en: >-
          Divide the present value of the inflows by the outlay. That present value is the NPV with the outlay added
          back.
      - $$PI = \dfrac{NPV + I}{I}$$
    mistakes:
      - id: npv-over-outlay-l
        label: {vi: lấy NPV chia vốn làm chỉ số sinh lợi, en: gave NPV over outlay for the index}
        formula: npv_l / outlay_l
        say:
          vi: >-
            Bạn đã chia NPV cho vốn đầu tư. Tử số của PI là toàn bộ hiện giá các khoản thu, nên dự án hòa vốn có PI
            bằng 1.
          en: >-
            You divided the NPV by the outlay. The index takes the whole present value of the inflows, so breaking even
            scores 1.
      - id: index-not-discounted-l
        label: {vi: tính chỉ số sinh lợi mà không chiết khấu, en: did not discount for the index}
        formula: SUM(inflows_l) / outlay_l
        say:
          vi: Bạn đã dùng tổng các khoản thu chưa chiết khấu. PI so sánh hai giá trị cùng tính ở hôm nay.
          en: You used the undiscounted inflows. The index compares two values of today.

  - id: payback_decision
    kind: choice
    section: {vi: Quyết định, en: Decide}
    title: {vi: Theo quy chế hoàn vốn, en: Under the payback rule}
    ask:
      vi: >-
        Quy chế của công ty chỉ duyệt dự án có thời gian hoàn vốn không chiết khấu tối đa {payback_limit}. Dự án nào
        đạt?
      en: The firm's rule passes a project only if its undiscounted payback is at most {payback_limit}. Which pass?
    formula: IF(payback_s <= payback_limit, IF(payback_l <= payback_limit, "both", "s"), IF(payback_l <= payback_limit, "l", "neither"))
    shuffle: false
    options:
      - id: both
        text: {vi: Cả hai dự án, en: Both projects}
        why:
          vi: Quy chế này không xét dự án lãi bao nhiêu. Hãy so từng thời gian hoàn vốn với giới hạn.
          en: This rule does not ask how much a project earns. Compare each payback with the limit.
      - id: s
        text: {vi: Chỉ dự án S, en: Project S only}
        why:
          vi: Quy chế không chọn dự án nhanh hơn, mà duyệt mọi dự án nằm trong giới hạn. Hãy xét riêng từng dự án.
          en: >-
            The rule does not pick the faster project. It passes any that is within the limit, so test each on its own.
      - id: l
        text: {vi: Chỉ dự án L, en: Project L only}
        why:
          vi: Thời gian hoàn vốn càng ngắn càng tốt. Dự án đạt khi nó không vượt quá giới hạn.
          en: A shorter payback is better. A project passes when it does not exceed the limit.
      - id: neither
        text: {vi: Không dự án nào, en: Neither project}
        why:
          vi: Quy chế dùng thời gian hoàn vốn không chiết khấu. Hãy so lại từng dự án với giới hạn.
          en: The rule uses the undiscounted payback. Compare each project with the limit again.
    explain:
      vi: >-
        S hoàn vốn sau {payback_s} và L sau {payback_l}. Quy chế này không nhìn đến bất cứ khoản tiền nào về sau thời
        hạn.
      en: S pays back in {payback_s} and L in {payback_l}. The rule is blind to any cash that comes after the limit.

  - id: independent_decision
    kind: choice
    title: {vi: Hai dự án độc lập, en: As independent projects}
    ask:
      vi: >-
        Hãy gác quy chế hoàn vốn sang một bên. Nếu hai dự án độc lập và công ty có đủ vốn với chi phí {cost_of_capital},
        nên thực hiện dự án nào?
      en: >-
        Set the payback rule aside. If the projects are independent and the firm can raise enough at {cost_of_capital},
        which should it take?
    formula: IF(npv_s > 0, IF(npv_l > 0, "both", "s"), IF(npv_l > 0, "l", "neither"))
    shuffle: false
    options:
      - id: both
        text: {vi: Cả hai dự án, en: Both projects}
        why:
          vi: Một dự án độc lập chỉ đáng làm khi NPV của nó dương. Hãy xem lại dấu của từng NPV.
          en: An independent project is worth taking only if its NPV is positive. Check the sign of each.
      - id: s
        text: {vi: Chỉ dự án S, en: Project S only}
        why:
          vi: Dự án độc lập không cạnh tranh với nhau. Hãy hỏi riêng từng dự án có làm tăng giá trị công ty không.
          en: Independent projects do not compete. Ask of each, on its own, whether it adds value.
      - id: l
        text: {vi: Chỉ dự án L, en: Project L only}
        why:
          vi: Với dự án độc lập thì không cần xếp hạng. Hãy so từng NPV với 0.
          en: Independent projects need no ranking. Compare each NPV with zero.
      - id: neither
        text: {vi: Không dự án nào, en: Neither project}
        why:
          vi: NPV đã trừ cả vốn lẫn chi phí sử dụng vốn, nên một NPV dương dù nhỏ vẫn là giá trị tăng thêm.
          en: NPV is already net of the outlay and its cost, so even a small positive one is value added.
    explain:
      vi: >-
        Với dự án độc lập có ngân lưu thông thường, NPV dương, IRR cao hơn chi phí sử dụng vốn và PI lớn hơn 1 luôn cho
        cùng một kết luận.
      en: >-
        For independent projects with ordinary flows, a positive NPV, an IRR above the cost of capital and an index
        above 1 always agree.

  - id: dear_decision
    kind: choice
    title: {vi: Khi vốn đắt lên, en: When capital is dear}
    ask:
      vi: >-
        Hai dự án vẫn độc lập, nhưng tín dụng thắt chặt và chi phí sử dụng vốn lên {dear_rate}. Nên thực hiện dự án nào?
      en: >-
        The projects are still independent, but credit tightens and the cost of capital rises to {dear_rate}. Which
        should the firm take?
    formula: IF(irr_s > dear_rate, IF(irr_l > dear_rate, "both", "s"), IF(irr_l > dear_rate, "l", "neither"))
    hints:
      - vi: Không cần tính lại. Tiêu chuẩn nào cho biết mỗi dự án chịu được chi phí sử dụng vốn tối đa là bao nhiêu?
        en: There is no need to recalculate. Which measure is the highest cost of capital that a project can bear?
    shuffle: false
    options:
      - id: both
        text: {vi: Cả hai dự án, en: Both projects}
        why:
          vi: Các NPV bạn đã tính chỉ đúng ở chi phí sử dụng vốn cũ. Hãy so từng IRR với mức mới.
          en: Your NPVs hold only at the old cost of capital. Compare each IRR with the new one.
      - id: s
        text: {vi: Chỉ dự án S, en: Project S only}
        why:
          vi: Hãy xét riêng từng dự án. NPV còn dương chừng nào chi phí sử dụng vốn còn thấp hơn IRR.
          en: Test each project on its own. Its NPV stays positive while the cost of capital is below its IRR.
      - id: l
        text: {vi: Chỉ dự án L, en: Project L only}
        why:
          vi: Dự án có tiền về muộn chịu thiệt nhiều hơn khi vốn đắt lên. Hãy so từng IRR với mức mới.
          en: Late cash suffers most when capital gets dear. Compare each IRR with the new rate.
      - id: neither
        text: {vi: Không dự án nào, en: Neither project}
        why:
          vi: Hãy so mức mới với IRR, không phải với MIRR, vì MIRR được tính theo chi phí sử dụng vốn cũ.
          en: Compare the new rate with the IRRs. The MIRRs were built on the old cost of capital.
    explain:
      vi: >-
        IRR là {irr_s} với S và {irr_l} với L. NPV của mỗi dự án chuyển sang âm khi chi phí sử dụng vốn vượt qua IRR của
        nó.
      en: >-
        The IRRs are {irr_s} for S and {irr_l} for L. Each NPV turns negative once the cost of capital passes that
        project's IRR.

  - id: exclusive_decision
    kind: choice
    title: {vi: Hai dự án loại trừ nhau, en: As mutually exclusive projects}
    ask:
      vi: Trở lại chi phí sử dụng vốn {cost_of_capital}. Nếu nhà xưởng chỉ đủ chỗ cho một dự án, nên chọn dự án nào?
      en: >-
        Return to the {cost_of_capital} cost of capital. If the workshop has room for only one project, which should the
        firm choose?
    formula: IF(npv_s > npv_l, "s", "l")
    shuffle: false
    options:
      - id: s
        text: {vi: Dự án S, en: Project S}
        why:
          vi: >-
            Hoàn vốn nhanh hay suất sinh lợi cao chưa chắc làm chủ sở hữu giàu hơn. Dự án nào tạo thêm nhiều giá trị hơn
            ở chi phí sử dụng vốn này?
          en: >-
            A quick payback or a high rate need not make the owners richer. Which project adds more value at this cost
            of capital?
      - id: l
        text: {vi: Dự án L, en: Project L}
        why:
          vi: >-
            Tổng tiền thu lớn hơn chưa đủ, vì tiền về muộn có giá trị thấp hơn. Dự án nào tạo thêm nhiều giá trị hơn ở
            chi phí sử dụng vốn này?
          en: >-
            More cash in total is not enough, as late cash is worth less. Which project adds more value at this cost of
            capital?
    explain:
      vi: Giữa các dự án loại trừ nhau, hãy chọn NPV cao nhất. NPV của S là {npv_s} và của L là {npv_l}.
      en: Among mutually exclusive projects, take the highest NPV. S's is {npv_s} and L's is {npv_l}.

  - id: crossover
    section: {vi: "Thứ hạng có đứng vững không?", en: "Does the ranking hold?"}
    intro:
      vi: >-
        IRR của một dự án không phụ thuộc vào chi phí sử dụng vốn, còn NPV thì có. Vậy thứ hạng theo NPV có thể đảo
        ngược.
      en: A project's IRR does not depend on the cost of capital, but its NPV does. So the ranking by NPV can turn over.
    title: {vi: Suất chiết khấu tại điểm giao, en: Crossover rate}
    ask:
      vi: Ở suất chiết khấu nào thì hai dự án có NPV bằng nhau?
      en: At what discount rate do the two projects have the same NPV?
    symbol: r^{*}
    formula: IRR(differences)
    accept:
      - whole_crossover + 1% * (NPV(whole_crossover, differences)) / (NPV(whole_crossover, differences) - NPV(whole_crossover + 1%, differences))
    unit: percent
    hints:
      - vi: Chọn L thay cho S thì mỗi năm công ty được thêm hay mất đi bao nhiêu?
        en: What does the firm gain or give up each year by taking L in place of S?
      - vi: Hai NPV bằng nhau khi NPV của ngân lưu chênh lệch bằng 0. Hãy tìm IRR của ngân lưu chênh lệch đó.
        en: The NPVs are equal when the NPV of the differences is zero. Find the IRR of those differences.
      - $$\sum_{t=0}^{4} \dfrac{CF^L_t - CF^S_t}{(1 + r^{*})^t} = 0$$
    mistakes:
      - id: average-of-irrs
        label: {vi: lấy trung bình hai IRR, en: averaged the two IRRs}
        formula: (irr_s + irr_l) / 2
        say:
          vi: >-
            Bạn đã lấy trung bình hai IRR. Đó là nơi mỗi đường NPV cắt trục hoành, không cho biết hai đường cắt nhau ở
            đâu.
          en: >-
            You averaged the two IRRs. They are where each NPV profile meets the axis, which does not say where the two
            meet each other.
      - id: difference-of-irrs
        label: {vi: lấy hiệu hai IRR, en: subtracted the two IRRs}
        formula: irr_s - irr_l
        say:
          vi: Hiệu của hai IRR không phải là IRR của hiệu. Hãy trừ ngân lưu trước, rồi mới tìm IRR.
          en: >-
            The difference of the IRRs is not the IRR of the differences. Subtract the flows first, and then find the
            IRR.

  - id: cheap_npvs
    title: {vi: NPV khi vốn rẻ, en: NPVs when capital is cheap}
    ask:
      vi: Nếu chi phí sử dụng vốn chỉ còn {cheap_rate}, NPV của mỗi dự án là bao nhiêu?
      en: If the cost of capital were only {cheap_rate}, what would each project's NPV be?
    symbol: NPV_{-}
    formula: HSTACK(NPV(cheap_rate, inflows_s) - outlay_s, NPV(cheap_rate, inflows_l) - outlay_l)
    accept:
      - HSTACK(SUMPRODUCT(flows_s, ROUND(1 / (1 + cheap_rate) ^ {0, 1, 2, 3, 4}, 3)), SUMPRODUCT(flows_l, ROUND(1 / (1 + cheap_rate) ^ {0, 1, 2, 3, 4}, 3)))
      - HSTACK(SUMPRODUCT(flows_s, ROUND(1 / (1 + cheap_rate) ^ {0, 1, 2, 3, 4}, 4)), SUMPRODUCT(flows_l, ROUND(1 / (1 + cheap_rate) ^ {0, 1, 2, 3, 4}, 4)))
    unit: usd
    cells:
      - {vi: Dự án S, en: Project S}
      - {vi: Dự án L, en: Project L}
    hints:
      - vi: Ngân lưu có thay đổi không, hay chỉ suất chiết khấu thay đổi?
        en: Have the flows changed, or only the rate?
      - vi: Tính lại từng NPV ở mức {cheap_rate}. Tiền về càng muộn thì càng được lợi khi suất chiết khấu giảm.
        en: Work each NPV again at {cheap_rate}. The later the cash, the more it gains from a lower rate.
      - $$NPV = \sum_{t=1}^{4} \dfrac{CF_t}{(1 + r_{-})^t} - I$$
    mistakes:
      - id: cheap-outlay-inside-npv
        label: {vi: đưa vốn đầu tư vào trong hàm NPV của Excel, en: put the outlay inside Excel's NPV}
        formula: HSTACK(NPV(cheap_rate, flows_s), NPV(cheap_rate, flows_l))
        say:
          vi: Hàm `NPV` của Excel chiết khấu cả giá trị đầu tiên. Hãy để ngân lưu năm 0 ở ngoài hàm.
          en: Excel's `NPV` discounts its first value too. Keep year 0 outside the function.
      - id: cheap-outlay-left-out
        label: {vi: quên trừ vốn đầu tư, en: left out the outlay}
        formula: HSTACK(NPV(cheap_rate, inflows_s), NPV(cheap_rate, inflows_l))
        say:
          vi: Đó là hiện giá của các khoản thu. Còn phải trừ vốn đầu tư ban đầu.
          en: Those are the present values of the inflows. The outlay still has to come off.

  - id: cheap_ranking
    kind: choice
    title: {vi: NPV và IRR xếp hạng, en: How NPV and IRR rank them}
    ask:
      vi: Ở chi phí sử dụng vốn {cheap_rate}, mỗi tiêu chuẩn xếp dự án nào lên trước?
      en: At a {cheap_rate} cost of capital, which project does each measure put first?
    formula: IF(INDEX(cheap_npvs, 1) > INDEX(cheap_npvs, 2), IF(irr_s > irr_l, "both-s", "npv-s"), IF(irr_s > irr_l, "npv-l", "both-l"))
    options:
      - id: both-s
        text: {vi: "NPV chọn S, IRR chọn S", en: "NPV picks S, and IRR picks S"}
        why:
          vi: Hãy dùng các NPV ở mức chi phí sử dụng vốn mới. Thứ hạng theo NPV có thể khác thứ hạng theo IRR.
          en: Use the NPVs at the new cost of capital. Their order can differ from that of the IRRs.
      - id: npv-l
        text: {vi: "NPV chọn L, IRR chọn S", en: "NPV picks L, and IRR picks S"}
        why:
          vi: Mỗi tiêu chuẩn chọn dự án có con số cao hơn. Hãy so lại hai NPV mới, rồi hai IRR của bạn.
          en: Each measure picks the higher figure. Compare your two new NPVs again, and then your two IRRs.
      - id: npv-s
        text: {vi: "NPV chọn S, IRR chọn L", en: "NPV picks S, and IRR picks L"}
        why:
          vi: Hãy so lại từng cặp số. Suất chiết khấu thấp có lợi cho dự án có tiền về muộn.
          en: Compare each pair of figures again. A low rate favours the project whose cash comes late.
      - id: both-l
        text: {vi: "NPV chọn L, IRR chọn L", en: "NPV picks L, and IRR picks L"}
        why:
          vi: IRR chỉ phụ thuộc vào ngân lưu. Chi phí sử dụng vốn thay đổi không làm đổi thứ hạng theo IRR.
          en: An IRR depends on the flows alone. A new cost of capital does not change the order of the IRRs.
    explain:
      vi: Dưới mức {crossover}, NPV và IRR xếp hạng ngược nhau. Trên mức đó, chúng thống nhất.
      en: Below {crossover}, NPV and IRR rank the projects in opposite orders. Above it they agree.

  - id: why_measures_differ
    kind: choice
    title: {vi: Hiểu các tiêu chuẩn, en: Understanding the measures}
    ask:
      vi: Ban giám đốc muốn sửa quy chế thẩm định. Nhận định nào đúng?
      en: The directors want to rewrite the appraisal rule. Which statement is right?
    show: 4
    options:
      - id: reinvestment
        right: true
        text:
          vi: Xếp hạng theo IRR ngầm giả định tiền thu về được tái đầu tư theo chính IRR
          en: Ranking by IRR assumes that the inflows are reinvested at the IRR itself
      - id: late-cash-is-sensitive
        right: true
        text:
          vi: Dự án có tiền về càng muộn thì NPV càng nhạy với suất chiết khấu
          en: The later a project's cash comes, the more its NPV moves with the rate
      - id: payback-ignores-later
        right: true
        text:
          vi: Hoàn vốn có chiết khấu vẫn bỏ qua mọi khoản tiền về sau thời điểm hoàn vốn
          en: Discounted payback still ignores all the cash that comes after payback
      - id: irr-falls
        text:
          vi: IRR của một dự án sẽ giảm xuống khi chi phí sử dụng vốn của công ty tăng lên
          en: A project's IRR goes down whenever the firm's cost of capital goes up
        why:
          vi: IRR được tính từ ngân lưu mà thôi. Chi phí sử dụng vốn chỉ là ngưỡng để so với nó.
          en: The IRR comes from the flows alone. The cost of capital is only the bar it is held against.
      - id: zero-npv-earns-nothing
        text:
          vi: Dự án có NPV bằng 0 không mang lại suất sinh lợi nào cho người bỏ vốn
          en: A project with an NPV of zero earns no return at all for its investors
        why:
          vi: NPV bằng 0 nghĩa là dự án sinh lợi vừa đúng bằng chi phí sử dụng vốn.
          en: An NPV of zero means that the project earns exactly its cost of capital.
      - id: discounted-payback-is-npv
        text:
          vi: Hoàn vốn có chiết khấu luôn xếp hạng các dự án giống như NPV xếp hạng
          en: Discounted payback puts any two projects in the same order as NPV does
        why:
          vi: Nó dừng đếm khi vừa hoàn vốn, nên một khoản thu lớn ở năm cuối có thể không được tính.
          en: It stops counting at payback, so a large last inflow may not count at all.
      - id: mirr-exceeds-irr
        text:
          vi: Với dự án có NPV dương, MIRR cao hơn IRR vì được cộng thêm lãi tái đầu tư
          en: With a positive NPV, MIRR is above IRR, as it adds the reinvestment income
        why:
          vi: MIRR tái đầu tư ở chi phí sử dụng vốn, thấp hơn IRR của một dự án tốt. Hãy nhìn lại kết quả của bạn.
          en: The MIRR reinvests at the cost of capital, which is below a good project's IRR. Look at your own results.
      - id: subtract-interest
        text:
          vi: Cần trừ thêm tiền lãi vay khỏi NPV mới biết dự án có thực sự sinh lợi
          en: Interest must still be taken off the NPV to see if a project really pays
        why:
          vi: Việc chiết khấu đã tính chi phí của vốn rồi. Trừ thêm lãi vay là tính hai lần.
          en: Discounting has already charged for the capital. Taking off interest would charge twice.
    explain:
      vi: >-
        NPV đo giá trị tăng thêm bằng tiền, ở đúng chi phí cơ hội của vốn. IRR ưu ái tiền về sớm vì coi như tiền đó tiếp
        tục sinh lợi theo IRR, còn cả hai cách tính hoàn vốn đều bỏ qua những năm cuối.
      en: >-
        NPV measures the value added, in money, at the true opportunity cost of capital. IRR flatters early cash by
        supposing that it goes on earning the IRR, and both paybacks ignore the last years.

charts:
  - id: recovery
    after: discounted_payback_l
    needs: [payback_s, payback_l, discounted_payback_s]
    title: {vi: Vốn được thu hồi nhanh đến đâu, en: How fast the outlay comes back}
    note:
      vi: Mỗi đường cắt mức 0 tại thời gian hoàn vốn. Những gì xảy ra sau đó không được tiêu chuẩn này tính đến.
      en: Each line crosses zero at the payback. What happens after that is invisible to this measure.
    x:
      label: {vi: Năm, en: Year}
      categories: ["0", "1", "2", "3", "4"]
    y:
      label: {vi: Ngân lưu tích lũy, en: Cumulative cash flow}
      unit: usd
    series:
      - label: {vi: Dự án S, en: Project S}
        type: line
        y: cumulative_s
      - label: {vi: Dự án L, en: Project L}
        type: line
        y: cumulative_l
  - id: profiles
    after: cheap_ranking
    needs: [npv_s, npv_l, irr_s, irr_l, dear_decision, exclusive_decision, crossover, cheap_npvs]
    title: {vi: Đường NPV của hai dự án, en: The two NPV profiles}
    note:
      vi: Mỗi đường cắt mức 0 tại IRR của nó. Đường của L dốc hơn vì tiền về muộn hơn.
      en: Each profile crosses zero at its IRR. L's is steeper because its cash comes later.
    x:
      label: {vi: Suất chiết khấu, en: Discount rate}
      unit: percent
      sweep: cost_of_capital
      from: 0%
      to: 25%
      points: 26
    y: {label: NPV, unit: usd}
    series:
      - label: {vi: Dự án S, en: Project S}
        type: line
        y: npv_s
      - label: {vi: Dự án L, en: Project L}
        type: line
        y: npv_l
      - label: {vi: Điểm giao, en: Crossover}
        type: scatter
        x: crossover
        y: NPV(crossover, inflows_s) - outlay_s

lesson:
  vi: |-
    Mỗi tiêu chuẩn trả lời một câu hỏi khác nhau. Thời gian hoàn vốn cho biết vốn bị giữ bao lâu. IRR cho biết dự án
    chịu được chi phí sử dụng vốn đến mức nào. Chỉ NPV cho biết chủ sở hữu giàu thêm bao nhiêu.

    Với các dự án độc lập như ở đây, NPV, IRR, MIRR và PI cho cùng một kết luận. Với các dự án loại trừ nhau thì không
    chắc. Dưới mức {crossover}, IRR vẫn chọn S trong khi L tạo ra nhiều giá trị hơn. **Khi các tiêu chuẩn mâu thuẫn, hãy
    quyết định theo NPV**, và dùng những tiêu chuẩn còn lại để giải thích quyết định đó.
  en: |-
    Each measure answers a different question. Payback says how long the money is tied up. IRR says how dear capital can
    get before the project fails. Only NPV says how much richer the owners become.

    For independent projects like these, NPV, IRR, MIRR and the index agree. For mutually exclusive ones they need not.
    Below {crossover}, IRR still picks S while L creates more value. **When the measures disagree, decide by NPV**, and
    use the others to explain the decision.
