//go:build !js

package jumps

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"spoc/tools/site/internal/wasmtest"
)

// harness runs each maze in a goroutine of its own, so that all take turns and
// each stack starts small. A maze's result depends on every step of its path.
const harness = `package main

import "runtime"

var missing *uint32

func deep(n int, x uint32) uint32 {
	var room [64]uint32
	if room[n%64] = x; n == 0 {
		return x
	}
	return deep(n-1, room[n%64]+1)
}

func yield(x uint32) uint32 { runtime.Gosched(); return x + 7 }

// lines adds up the line numbers on the stack, which a panic's return address is one of.
func lines() (sum uint32) {
	for skip := 0; ; skip++ {
		_, _, line, ok := runtime.Caller(skip)
		if !ok {
			return sum
		}
		sum += uint32(line)
	}
}

func main() {
	results := make([]chan uint32, len(mazes))
	for i, maze := range mazes {
		results[i] = make(chan uint32)
		go func() {
			x := uint32(i)
			for range 20 {
				x = maze(x)
			}
			runtime.GC()
			results[i] <- x
		}()
	}
	for _, result := range results {
		println(<-result)
	}
}
`

// maze writes a function of random gotos. Its loops overlap and have several ways in,
// and in them it yields, grows its stack, and recovers from panics.
func maze(random *rand.Rand) string {
	steps := []string{
		"x += y", "y ^= x >> 3", "x = yield(x)", "y = deep(int(x%90), y)",
		"for i := range x % 5 { y += i }", "for range y % 3 { for range x % 3 { y = yield(y) } }",
		"if x%61 == 0 { panic(y) }", "if x%59 == 0 { x += *missing }", "if x%53 == 0 { x += []uint32{1, 2}[y%4] }",
		"for i := range y % 4 { x += []uint32{1, 2, 3}[i+x%47/46] }",
	}
	var code strings.Builder
	code.WriteString("func(y uint32) (x uint32) {\ndefer func() { if recover() != nil { x = yield(x)*3 + lines() } }()\nfuel := 60\n")
	rooms := 1 + random.IntN(14)
	for room := range rooms {
		fmt.Fprintf(&code, "if y%%%d == %d { goto room%[2]d }\n", 2*rooms, room)
	}
	for room := range rooms {
		fmt.Fprintf(&code, "room%d:\nif fuel--; fuel == 0 { return x ^ y }\nx = x*1664525 + y + %[1]d\n%s\n", room, steps[random.IntN(len(steps))])
		for range random.IntN(3) {
			fmt.Fprintf(&code, "if x>>%d&1 == 0 { goto room%d }\n", 8+random.IntN(20), random.IntN(rooms))
		}
	}
	return code.String() + "return x + y\n},\n"
}

func TestARewrittenProgramTakesTheSamePaths(t *testing.T) {
	const mazes = 150
	random := rand.New(rand.NewPCG(1, 1))
	source := []string{harness, "var mazes = []func(uint32) uint32{"}
	for range mazes {
		source = append(source, maze(random))
	}
	file := filepath.Join(t.TempDir(), "main.go")
	if err := os.WriteFile(file, []byte(strings.Join(source, "\n")+"}\n"), 0o644); err != nil {
		t.Fatal(err)
	}
	module := wasmtest.Build(t, file)
	rewritten, err := Module(module)
	if err != nil {
		t.Fatal(err)
	}
	if want, got := wasmtest.Output(t, module), wasmtest.Output(t, rewritten); got != want || len(strings.Fields(got)) != mazes {
		t.Errorf("printed\n%s\nwant\n%s", got, want)
	}

	const unwind = "\x23\x00\x21\x01" // what follows a call that may return
	if before, after := strings.Count(string(module), unwind), strings.Count(string(rewritten), unwind); after*10 >= before*9 {
		t.Errorf("%d of %d calls are left, so the panics have no shared exits", after, before)
	}

	// A toolchain that laid functions out another way would have them all left as they are.
	const jump = "\x21\x00\x0c" // local.set of the counter, then br
	if before, after := strings.Count(string(module), jump), strings.Count(string(rewritten), jump); after*100 >= before {
		t.Errorf("%d of %d jumps still go through the switch", after, before)
	}
}
