import gc
import sys
import weakref

from shaftwise.engine import garbage


class Ring:
    def __init__(self):
        self.itself = self


def test_garbage_made_during_pauses_is_collected_once_the_heap_has_doubled(monkeypatch):
    monkeypatch.setattr(garbage, "_blocks_in_use", sys.getallocatedblocks() // 3)
    monkeypatch.setattr(gc, "get_freeze_count", lambda: 0)
    with garbage.collector_paused():
        ring = weakref.ref(Ring())
    assert ring() is None and gc.isenabled()


def test_what_the_host_program_froze_stays_frozen():
    gc.freeze()
    try:
        with garbage.collector_paused():
            pass
        assert gc.get_freeze_count() > 10_000
    finally:
        gc.unfreeze()
