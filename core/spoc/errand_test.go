package spoc

import (
	"reflect"
	"testing"

	"spoc/internal/errand/errandtest"
)

func TestAHelperChangesNoChoiceEvenIfItStops(t *testing.T) {
	for _, method := range []Method{Robust, Paper} {
		want := must(largeCorpus(800, method).Choose())
		for life := range 2 {
			t.Run(string(method), func(t *testing.T) {
				helper := &errandtest.Helper{Life: life}
				helper.Install(t)
				if got := must(largeCorpus(800, method).Choose()); !reflect.DeepEqual(got, want) || helper.Answered != life {
					t.Errorf("after %d answers of %d the choice is %+v, want %+v", helper.Answered, life, got, want)
				}
			})
		}
	}
}
