"""The worker's side of the page: one function, `exchange`, that takes and returns JSON text.

No Python object is ever handed to JavaScript or the other way round. So no proxy can leak, and the
interpreter can be saved as a memory snapshot. `primality.messages` has the types of the messages.
"""

from primality.bridge.scheduler import Scheduler

exchange = Scheduler().exchange
