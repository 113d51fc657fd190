// The labels of two common tag sets, by the role of the tier that they are for.

const PENN_WORDS =
  "CC CD DT EX FW IN JJ JJR JJS LS MD NN NNS NNP NNPS PDT POS PRP PRP$ RB RBR RBS RP SYM TO UH " +
  "VB VBD VBG VBN VBP VBZ WDT WP WP$ WRB";
const PENN_PHRASES =
  "S SBAR SBARQ SINV SQ NP VP PP ADJP ADVP CONJP FRAG INTJ LST NAC NX PRN PRT QP RRC UCP WHADJP " +
  "WHADVP WHNP WHPP X";
const UD_WORDS = "NOUN VERB ADJ ADP ADV AUX CCONJ DET INTJ NUM PART PRON PROPN PUNCT SCONJ SYM X";
const UD_RELATIONS =
  "nsubj obj iobj obl root acl advcl advmod amod appos aux case cc ccomp clf compound conj cop " +
  "csubj dep det discourse dislocated expl fixed flat goeswith list mark nmod nummod orphan " +
  "parataxis punct reparandum vocative xcomp";

/** @type {Record<string, Record<string, string>>} */
export const TAG_SETS = {
  "Universal Dependencies": { pos: UD_WORDS, dependencies: UD_RELATIONS, tree: UD_WORDS },
  Penn: { pos: PENN_WORDS, tree: `${PENN_PHRASES} ${PENN_WORDS}` },
};
