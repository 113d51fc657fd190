"""The way back to the file that an import came from.

A reader records the file's `Shape` once, and gives each sentence's record as `Cell`s. The shape
says how it would write that sentence, and only the differences from that are kept with the IGT. A
writer asks the shape again, for the sentence as it has been edited, and puts the differences back.
"""
