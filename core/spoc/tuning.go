package spoc

// This file has every tuned number of the estimators, with its reason. One set serves
// all corpora. "make ablate" switches steps off by changing some of them.

// Scaling the counts.
const (
	// A count above dampedFrom is damped: a writer who has used a word tends to use it again.
	dampedFrom = 1
	// Damping starts kneeSlope uses later for each use of the word that the document's
	// length alone would lead one to expect, as damping those would bend the simplex.
	kneeSlope = 10
	// A document counts for at most longFactor times the length at longPercentile, as
	// found in lengthSample documents, so that one book cannot own a topic among
	// paragraphs. One of up to neverLong words always counts in full.
	longFactor     = 4
	longPercentile = 90
	lengthSample   = 1000
	neverLong      = 200
	// It also counts for at most usesEach uses of each different word, which prose
	// stays under and junk does not.
	usesEach = 10
)

// Finding the corners.
const (
	// robustTolerance is loose because the later steps correct the geometry.
	robustTolerance = 0.02
	// A row under faintShare of the usual length is not scaled up: its direction is noise.
	faintShare = 0.1
	// purifyRounds moves each corner to its purest documents. The first group of a projection
	// leans away from the corners before it. On clean text regrouping undoes that as well,
	// but not once a clump of junk has drawn a corner to itself.
	purifyRounds = 3
	// One round is enough to compare numbers of topics.
	quickPurifyRounds = 1
	// purityFloor keeps a point near the origin from seeming pure.
	purityFloor = 1e-3
	// groupShare is the size of an anchor group as a share of n/K: enough to outvote
	// odd documents, and few enough to leave the mixed ones out.
	groupShare = 0.4

	// The counts are taken to follow the paper's model closely, so that the cloud is
	// a sharp simplex, when either of these holds. Neither does for ordinary text.
	// sharpGap: singular value K is this many times the next.
	sharpGap = 1.4
	// sharpLoss: clipping to the groups' simplex loses this many times the strongest
	// direction left out, judged on lossSample documents.
	sharpLoss  = 1.0
	lossSample = 500
	// A sharp corner is averaged, sharpRounds times, with the points within sharpReach
	// standard deviations. The noisiest of many points is about half as far out.
	sharpRounds = 3
	sharpReach  = 5
)

// Regrouping.
const (
	// regroupSmoothing is added to every word's count in every group.
	regroupSmoothing = 0.5
	// regroupMargin is the mean lead, in log odds, of a document's best group
	// over its second. Fixing it keeps long documents from being stuck where they
	// started and short ones from dissolving into one group.
	regroupMargin = 6
	// Regrouping stops when less than this share of the documents moves.
	regroupSettled = 0.008
	regroupRounds  = 30

	// softCut drops a share under a thousandth, which MulT then skips.
	softCut = 0.8
	// A group that starts to die out keeps a core of at most n/K over coresEach, so
	// that K topics asked for are K topics found.
	coresEach = 5
)

// Polishing, weighing and naming anchors.
const (
	// Pseudo-counts keep every probability positive, so that EM can revive it.
	wordPrior  = 0.01
	topicPrior = 0.01

	// The sweeps are few by design: on real text more of them raise the likelihood
	// by fitting rare words, and make the topics worse. Counts that follow the
	// paper's model gain from a few more.
	textSweeps  = 2
	sharpSweeps = 4

	// revival is spread over each document's weights first, as EM cannot raise a zero.
	revival = 0.1
	// topicPrior shrinks in a row that sums to less than priorLength, which may hold frequencies.
	priorLength = 100

	// A document's weights have settled when a step moves less of them than this
	// over √(its length): far less than its sampling noise.
	foldSettled   = 0.03
	mostFoldSteps = 200
	// relaxLimit bounds the factor that overRelax repeats, and its inverse.
	relaxLimit = 3

	// mostAnchors is how many anchor documents a robust topic names.
	mostAnchors = 5

	// A later anchor needs laterAnchorShare of the first one's weight, or it is no example.
	laterAnchorShare = 0.8
)

// Pins and seeds.
const (
	// A pin or a chosen document starts its topic with at most n/K over neighbourhoods
	// others: enough for the topic to survive, and too few to turn it into another.
	neighbourhoods = 4
	// heldShare of n/K is the most of a seed's documents that must stay in its topic.
	heldShare = 0.5
	// growRounds is few, so that an added topic stays near its seed and does not
	// take over the nearest large one.
	growRounds = 2
)

// Choosing K on words.
const (
	// The search first goes to usualReach times the fourth root of the corpus's words,
	// which is past most corpora's best, and then on by a factor of searchStep.
	usualReach = 0.6
	searchStep = 1.5
	// documentsEach is the fewest, on average, that make a topic more than a document.
	documentsEach = 3
	// mostAutomatic is the most topics that are chosen unasked.
	mostAutomatic = 60
	// scoredRows is the most documents that candidates are scored on.
	scoredRows = 4000
	// The search goes on while modularity keeps this share of its best.
	stillDividing = 0.82

	// apart is the least ratio between two numbers of topics that differ enough to matter.
	apart = 1.5

	// leastSpectrum is how many singular values a choice shows, if there are that many.
	leastSpectrum = 13

	// A sample of up to regroupedEntries entries is regrouped for quickRounds rounds
	// before it is scored. Its singular vectors are too noisy to be judged alone.
	regroupedEntries = 32_000
	quickRounds      = 4

	// The weights of the terms of a score, each of which division.score explains. They
	// were fitted to the labelled corpora and pastes.
	modularityWeight = 4
	evennessWeight   = 2
	detailWeight     = 0.25
	brevityWeight    = 0.4
	topicCost        = 0.3
	gapWeight        = 0.4
	noiseWeight      = 0.75

	// A gap above steepGap is rare within a spectrum, and one above widestGap tells no more.
	steepGap  = 0.5
	widestGap = 3
	// In documents of fewer different words than this, topics can lie under the noise:
	// a keyword stands out in the spectrum no less when the words are shuffled.
	shortDocument = 10

	// noiseMargin covers the variation from one shuffle to the next.
	noiseMargin = 1.02
	// noiseTolerance is loose, as a singular value is far more accurate than its residual.
	noiseTolerance = 0.05
	// Small corpora vary more and cost less, so they are shuffled several times:
	// as often as fits into shuffleBudget words, up to mostShuffles. One with more
	// entries than that may take a quicker way; see isShuffledOnce.
	shuffleBudget = 100_000
	mostShuffles  = 20
	// mostTokens bounds a shuffle's memory, as a multiple of the entries.
	mostTokens = 64
)

// The chance test.
const (
	// The pair test starts on a sample of about firstSample words, and takes sampleGrowth
	// times as many, up to lastSample, until the answer is plain.
	firstSample  = 2000
	sampleGrowth = 4
	lastSample   = 128_000
	// It is plain when the corpus is plainLead standard deviations above quickShuffles shuffles.
	plainLead     = 12
	quickShuffles = 6
	// Short of that, the corpus must beat all of fullShuffles, as one in 200 does by luck.
	fullShuffles = 199
	// Either way it must lead by leastExcess for each word. A few words that are written
	// as one, as in "well-known", pair beyond all doubt in a large corpus, and are no topics.
	leastExcess = 0.01

	// The spectrum's test shuffles as often as fits into spectrumBudget words, but
	// at least leastShuffles times. Once is enough for a large corpus whose second
	// singular value is plainRatio times the shuffle's.
	spectrumBudget = 1_000_000
	leastShuffles  = 4
	plainRatio     = 1.2

	// plausible is the least probability at which chance explains a document's copies.
	plausible = 1e-4

	// sampledWords is the most words of a document that a sample takes, since the
	// pairs grow with their square.
	sampledWords = 64
)

// Grouping on meanings.
const (
	// mostGrouped is the most texts that are grouped, since each is compared with all
	// the others. The rest are weighed under the topics of those.
	mostGrouped = 20_000

	// wordShare is the part that shared stems have in two texts' likeness. Meanings have the rest.
	wordShare = 0.3
	// ownShare is what a text keeps of its own vector when it is smoothed. Its neighbours give the rest.
	ownShare = 0.3
	// A fit starts from this many groups for each topic. Successive projections
	// find groups of about equal size, and merging them lets the topics differ.
	groupsEach = 2

	// Each of n texts picks neighboursEach·√n neighbours, at most mostNeighbours.
	neighboursEach = 0.9
	mostNeighbours = 15
	// faintestLink keeps a link to a text that is merely the least unlike.
	faintestLink = 1e-3

	// neighbourVote is what it adds to a text's score for a group, which is
	// otherwise a cosine, if all its neighbours are in that group.
	neighbourVote = 0.28
	// gatherMargin is the mean lead, in log odds, of a text's best group over its second.
	gatherMargin = 6
	// Gathering stops when less than this share of the texts moves.
	gatherSettled = 0.004
	gatherRounds  = 15
)

// Choosing K on meanings.
const (
	// Of n texts, up to finestEach·√n topics are considered, and at most finest.
	finestEach = 2.5
	finest     = 100
	// Each level has about levelStep times the topics of the one below, and is
	// gathered for levelRounds rounds.
	levelStep   = 1.2
	levelRounds = 3

	// The terms of a level's score, which space.score explains. They were fitted to the
	// labelled corpora and pastes.
	linkWeight = 0.8
	resolution = 0.5
	levelCost  = 0.07

	// mostStartingGroups is half again as many as the finest level.
	mostStartingGroups = 150
)

// Weights and words on meanings.
const (
	// offsetShare of the corpus's mean is taken from each vector. With none, what all
	// the texts share crowds out a second topic; with all, the centres sum to zero and
	// a mixture of them is no longer unique.
	offsetShare = 0.5
	// The scatter within the topics has a mean of one in each direction. Before it is
	// inverted, 1 + scatterTexts/n is added in each: with less, a few texts would be
	// fitted exactly, and none of them would be a mixture.
	scatterTexts = 1500
	// A weight past the two largest is noise if it is under this share of the largest.
	faintWeight = 0.2
	// A text must reach this share of a topic's typical cosine to fit it.
	barShare = 0.5
	// A smaller group than this has too few texts to tell which of them strays.
	fewestWithStrays = 5

	// Weights have settled when a sweep moves them by less than this.
	weighSettled = 1e-6
	weighSweeps  = 200

	// A word's lesser forms keep formTrace of their uses, so that they stay the topic's.
	formTrace = 0.1
	// A word's nearness is its cosine plus leastNearness, so that every use counts, over
	// the usualNearness of a related word.
	leastNearness = 0.1
	usualNearness = 0.4
)

// Resampling.
const (
	// defaultRounds gives each deviation to about a sixth.
	defaultRounds = 20
	// mostResampled bounds the documents in one refit.
	mostResampled = 20_000
	// mostResampledTexts does so on meanings, where a refit's time grows with their square.
	mostResampledTexts = 5000
)
