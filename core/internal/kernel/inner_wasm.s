//go:build goexperiment.simd

#include "textflag.h"

#define AT(r) Get r; I32WrapI64
#define LOAD(r, offset) AT(r); V128Load $offset
#define SPLAT(r, offset) AT(r); F32Load $offset; F32x4Splat
#define ZERO I32Const $0; I32x4Splat
#define ADVANCE(r, bytes) Get r; I64Const $bytes; I64Add; Set r
#define PLUS(r, by) Get r; Get by; I64Add; Set r
// The assembler drops the offset of a V128Store, so it is added to the address.
#define UPPER(r) AT(r); I32Const $16; I32Add
#define STORE(r, low, high) AT(r); Get low; V128Store $0; UPPER(r); Get high; V128Store $0
#define ADD_PRODUCT(a, b, sum) Get a; Get b; F32x4Mul; Get sum; F32x4Add; Set sum

// R0 and R1 are the next entry's index and value. The indices end at R2, and their whole fours at R3.
#define FIND_ENDS \
	Get R2; I64Const $-4; I64And; I64Const $2; I64Shl; Get R0; I64Add; Set R3; \
	Get R2; I64Const $2; I64Shl; Get R0; I64Add; Set R2
#define BEFORE(end) Get R0; Get end; I64Ne

// R4 is the source's vector and R5 its width. This gives an entry's value times its row.
#define WEIGHED(offset, low, high) \
	AT(R0); I32Load $offset; AT(R5); I32Mul; AT(R4); I32Add; I64ExtendI32U; Set R8; \
	SPLAT(R1, offset); Tee V2; LOAD(R8, 0); F32x4Mul; Set low; \
	Get V2; LOAD(R8, 16); F32x4Mul; Set high
#define ADD(v, sum) Get sum; Get v; F32x4Add; Set sum

TEXT ·gatherRow(SB), NOSPLIT, $0-48
	MOVD target+0(FP), R6
	MOVD source+8(FP), R4
	MOVD width+16(FP), R5
	MOVD index+24(FP), R0
	MOVD entries+40(FP), R2
	FIND_ENDS
	Get R6; Get R5; I64Add; Set R7

	Loop
		MOVD index+24(FP), R0
		MOVD value+32(FP), R1
		ZERO; Tee V0; Set V1
		BEFORE(R3)
		If
			Loop
				WEIGHED(0, V3, V4); WEIGHED(4, V5, V6); ADD(V5, V3); ADD(V6, V4)
				WEIGHED(8, V5, V6); WEIGHED(12, V7, V8); ADD(V7, V5); ADD(V8, V6)
				ADD(V5, V3); ADD(V6, V4); ADD(V3, V0); ADD(V4, V1)
				ADVANCE(R0, 16); ADVANCE(R1, 16)
				BEFORE(R3); BrIf $0
			End
		End
		BEFORE(R2)
		If
			Loop
				WEIGHED(0, V3, V4); ADD(V3, V0); ADD(V4, V1)
				ADVANCE(R0, 4); ADVANCE(R1, 4)
				BEFORE(R2); BrIf $0
			End
		End
		STORE(R6, V0, V1)
		ADVANCE(R4, 32); ADVANCE(R6, 32)
		Get R6; Get R7; I64Ne; BrIf $0
	End
	RET

// R4 is the panel, and V0 and V1 are the vector. This gives an entry's place, and what to store there.
#define RAISED(offset, place, low, high) \
	AT(R0); I32Load $offset; I32Const $5; I32Shl; AT(R4); I32Add; I64ExtendI32U; Set place; \
	SPLAT(R1, offset); Tee V2; Get V0; F32x4Mul; LOAD(place, 0); F32x4Add; Set low; \
	Get V2; Get V1; F32x4Mul; LOAD(place, 16); F32x4Add; Set high

TEXT ·scatterRow(SB), NOSPLIT, $0-40
	MOVD panel+0(FP), R4
	MOVD vector+8(FP), R5
	MOVD index+16(FP), R0
	MOVD value+24(FP), R1
	MOVD entries+32(FP), R2
	FIND_ENDS
	LOAD(R5, 0); Set V0
	LOAD(R5, 16); Set V1

	BEFORE(R3)
	If
		Loop
			RAISED(0, R5, V3, V4); RAISED(4, R6, V5, V6); RAISED(8, R7, V7, V8); RAISED(12, R8, V9, V10)
			STORE(R5, V3, V4); STORE(R6, V5, V6); STORE(R7, V7, V8); STORE(R8, V9, V10)
			ADVANCE(R0, 16); ADVANCE(R1, 16)
			BEFORE(R3); BrIf $0
		End
	End
	BEFORE(R2)
	If
		Loop
			RAISED(0, R5, V3, V4); STORE(R5, V3, V4)
			ADVANCE(R0, 4); ADVANCE(R1, 4)
			BEFORE(R2); BrIf $0
		End
	End
	RET

// R2 is the row of left, and V0 to V7 are half of the tile.
#define TWO(offset, a, b) SPLAT(R2, offset); Get a; F32x4Mul; SPLAT(R2, (offset+4)); Get b; F32x4Mul; F32x4Add

TEXT ·addTiled(SB), NOSPLIT, $0-48
	MOVD width+8(FP), R1
	MOVD leftWidth+24(FP), R3
	MOVD $0, R6

	Loop // over the halves
		MOVD target+0(FP), R0; PLUS(R0, R6)
		MOVD left+16(FP), R2
		MOVD tile+32(FP), R4; PLUS(R4, R6)
		MOVD rows+40(FP), R5
		LOAD(R4, 0); Set V0; LOAD(R4, 32); Set V1; LOAD(R4, 64); Set V2; LOAD(R4, 96); Set V3
		LOAD(R4, 128); Set V4; LOAD(R4, 160); Set V5; LOAD(R4, 192); Set V6; LOAD(R4, 224); Set V7
		Loop
			AT(R0)
			TWO(0, V0, V1); TWO(8, V2, V3); F32x4Add
			TWO(16, V4, V5); TWO(24, V6, V7); F32x4Add
			F32x4Add; LOAD(R0, 0); F32x4Add; V128Store $0
			PLUS(R0, R1); PLUS(R2, R3); ADVANCE(R5, -1)
			Get R5; I32WrapI64; BrIf $0
		End
		ADVANCE(R6, 16)
		Get R6; I64Const $32; I64Ne; BrIf $0
	End
	RET

// R1 is the row of left, and V8 and V9 are that of right.
#define CROSS(offset, low, high) SPLAT(R1, offset); Set V10; ADD_PRODUCT(V10, V8, low); ADD_PRODUCT(V10, V9, high)

TEXT ·crossFour(SB), NOSPLIT, $0-48
	MOVD target+0(FP), R0
	MOVD left+8(FP), R1
	MOVD leftWidth+16(FP), R2
	MOVD right+24(FP), R3
	MOVD width+32(FP), R4
	MOVD rows+40(FP), R5
	ZERO; Tee V0; Tee V1; Tee V2; Tee V3; Tee V4; Tee V5; Tee V6; Set V7

	Loop
		LOAD(R3, 0); Set V8
		LOAD(R3, 16); Set V9
		CROSS(0, V0, V1); CROSS(4, V2, V3); CROSS(8, V4, V5); CROSS(12, V6, V7)
		PLUS(R1, R2); PLUS(R3, R4); ADVANCE(R5, -1)
		Get R5; I32WrapI64; BrIf $0
	End

	STORE(R0, V0, V1); PLUS(R0, R4)
	STORE(R0, V2, V3); PLUS(R0, R4)
	STORE(R0, V4, V5); PLUS(R0, R4)
	STORE(R0, V6, V7)
	RET
