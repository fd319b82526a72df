//go:build !purego

#include "textflag.h"

#define PREFETCHW_AX BYTE $0x0F; BYTE $0x0D; BYTE $0x08

// func prefetch(p unsafe.Pointer)
TEXT ·prefetch(SB), NOSPLIT, $0-8
	MOVQ p+0(FP), AX
	PREFETCHW_AX
	ADDQ $64, AX
	PREFETCHW_AX
	ADDQ $64, AX
	PREFETCHW_AX
	RET
