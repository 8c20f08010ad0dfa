// A release build has no instrumentation, so this reads the engine's own counters, and the C library's.
#include <malloc.h>
#include "xsAll.h"

void xs_bench_heap(txMachine *the)
{
	fxCollectGarbage(the);
	mxResult->kind = XS_INTEGER_KIND;
	mxResult->value.integer = the->currentHeapCount * sizeof(txSlot) + the->currentChunksSize + mallinfo().uordblks;
}
