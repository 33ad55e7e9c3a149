# The paper's paraffin lumps react as their normal and branched members alike. It does not say how
# they split when they form, so they split as the feed does (Table 2). The feed has no butanes and
# does not resolve C10 and C11: those are taken as even, and as C9.
P4: {nC4: 50 %, iC4: 50 %}
P5: {nC5: 47 %, iC5: 53 %}
P6: {nC6: 33 %, MP2: 67 %}
P7: {nC7: 23 %, MH2: 77 %}
P8: {nC8: 23 %, iC8: 77 %}
P9: {nC9: 34 %, iC9: 66 %}
P10: {nC10: 34 %, iC10: 66 %}
P11: {nC11: 34 %, iC11: 66 %}
