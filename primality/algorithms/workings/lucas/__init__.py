from primality.algorithms.workings.entry import Calculation
from primality.algorithms.workings.lucas.report import LucasTermsReport, NextTermReport
from primality.algorithms.workings.lucas.theorem import lucas_terms, square_less_two

LUCAS_TERMS = Calculation(id="lucas-terms", name="Lucas sequences", run=lucas_terms, report=LucasTermsReport)
SQUARE_LESS_TWO = Calculation(id="square-less-two", name="The next term", run=square_less_two, report=NextTermReport)
