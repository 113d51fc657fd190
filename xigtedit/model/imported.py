"""The names under which imports keep what Xigt has no place for. Edits must keep it true."""

# Attributes of an IGT, a word or a morpheme. Times are in milliseconds.
START, END, SPEAKER = "start-time", "end-time", "speaker"
# The recording that an IGT's times count in.
MEDIA = "media"
# The type of the `<meta>` with the times of a row that is timed apart from what it annotates.
ROW_TIMES = "elan-times"
# The ELAN tier that an IGT is from, if its speaker has more than one tier of sentences.
SENTENCE_TIER = "elan-tier"

# A multiword token is an item of this type of tier under its first word, which has its size.
MULTIWORD, MULTIWORD_SIZE = "multiword", "multiword-size"
# A word's number in CoNLL-U, by which the items of this type of tier name their heads.
NODE, ENHANCED = "node", "enhanced-dependencies"
SPACE_AFTER = "space-after"
