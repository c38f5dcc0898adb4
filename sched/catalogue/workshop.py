"""The problems of the workshop talks (Appendix B). Their code is in `workshop/`, outside the reach of `solve`."""

from .entries import Entry

ENTRIES: list[Entry] = [
    Entry(
        notation=r"1 \mid 1 + a_j \tau \mid \sum C_j",
        reference="Section B.1",
        complexity="open",
        note="search over V shapes, O(n·2ⁿ); open as reported in 2016",
    ),
    Entry(
        notation=r"\text{chain of machines} \mid 1 + a_j \tau \mid C_{\max}",
        reference="Section B.2",
        note="sorting by falling rate, O(n log n); for other networks the talk states no complexity",
    ),
    Entry(
        notation=r"P \mid \text{in-tree},\ p_j = 1,\ g(r) \searrow \mid C_{\max}",
        reference="Section B.3",
        note="Hu's algorithm, O(n log n)",
    ),
    Entry(
        notation=r"1 \mid p_j (1 + c_j Q), \text{SP-prec} \mid C_{\max}",
        reference="Section B.4",
        note="sorting by pc/q, or SerPar, O(n log n); as in Chapter 10",
    ),
    Entry(
        notation=r"1 \mid p_j (1 + c_j Q), \text{one maintenance} \mid C_{\max}",
        reference="Section B.4",
        complexity="NP-hard",
        note="search over 2ⁿ splits; approximation scheme as in Chapter 19",
    ),
    Entry(
        notation=r"P \mid \text{random } P_j \mid \mathrm{E}[\sum w_j C_j]",
        reference="Section B.5",
        complexity="strongly NP-hard",
        note="WSEPT, O(n log n); ratio 1 + (m − 1)(1 + Δ)/(2m), where Δ bounds variance over squared mean",
    ),
    Entry(
        notation=r"R \mid \text{random } P_{ij} \mid \mathrm{E}[\sum w_j C_j]",
        reference="Section B.5",
        complexity="strongly NP-hard",
        note="random rounding of a time-indexed LP, pseudo-polynomial here; ratio (3 + Δ)/2",
    ),
    Entry(
        notation=r"\text{data gathering, varying speeds} \mid C_{\max}",
        reference="Section B.6",
        note="O(log h) LPs for h changes of speed; online, κ-competitive if speeds vary by at most a factor κ",
    ),
    Entry(
        notation=r"1 \mid p_j(r), \text{DIF} \mid K_{\max}",
        reference="Section B.8",
        note="one assignment problem, O(n³); the objective, the largest cost of a job, is this book's reconstruction",
    ),
    Entry(
        notation=r"1 \mid \text{DIF, rejection} \mid K_{\max} + \sum e_j",
        reference="Section B.8",
        complexity="NP-hard",
        note="dynamic programme, O(n·Σp); the objective is this book's reconstruction",
    ),
    Entry(
        notation=r"P \mid (p_j / u_j)^k,\ \sum v_j u_j \le U \mid C_{\max}",
        reference="Section B.9",
        complexity="strongly NP-hard",
        note="hardness announced; LPT, O(n log n + nm); for fixed m and k a scheme with O((n/ε)^(m−1)) states",
    ),
    Entry(
        notation=r"P \mid r_j, \bar d_j, \text{size}_j, \text{pmtn} \mid \text{energy}",
        reference="Section B.10",
        complexity="NP-hard",
        note="this book's LP, exponential; hardness announced, as is error ε in time polynomial in m and 1/ε",
    ),
    Entry(
        notation=r"P \mid r_j, \bar d_j, \text{fix}_j, \text{pmtn} \mid \text{energy}",
        reference="Section B.10",
        complexity="strongly NP-hard",
        note="this book's LP; announced to be hard for three processors a job, and within ε in polynomial time for two",
    ),
    Entry(
        notation=r"\text{cyclic line, 2 equal stations} \mid \text{peak workforce}",
        reference="Section B.11",
        note="Up-and-Down, O(k log k) for k types of part",
    ),
    Entry(
        notation=r"\text{cyclic line, 3 stations} \mid \text{peak workforce}",
        reference="Section B.11",
        complexity="strongly NP-hard",
        note="enumeration, O(mn) a sequence; hardness announced, also for four equal stations",
    ),
    Entry(
        notation=r"1 \mid \text{stock, optional recycling} \mid C_{\max}",
        reference="Section B.12",
        complexity="NP-hard",
        note="Johnson's order, then an integer programme or a pseudo-polynomial dynamic programme",
    ),
    Entry(
        notation=r"1 \mid \text{loans with late penalties} \mid \text{spending}",
        reference="Section B.13",
        complexity="NP-hard",
        note="dynamic programme, O(n·Σ penalties); scaling approximates the penalty, but not feasibility",
    ),
    Entry(
        notation=r"1 \mid \text{loans with linear interest} \mid \text{feasibility}",
        reference="Section B.13",
        complexity="strongly NP-hard",
        note="enumeration of the kⁿ choices of pay day",
    ),
]
