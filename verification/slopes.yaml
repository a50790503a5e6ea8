# Published factors of safety of the designs in slopes/. `problem` is the number in the verification manual of Slide2.
# Each figure is [method, surface, published factor], and then any note. A difference above 2% needs one.
# `origin` is as in cases.yaml. `repeats` lists the figures, counted from 1, that another row has too. They are not counted.

acads-1b:
  source: Giam and Donald (1989), ACADS 1(b)
  problem: 2
  origin: second_hand
  figures:
    - [bishop, circular, 1.596]
    - [spencer, circular, 1.592]
    - [morgenstern_price, circular, 1.592]
acads-1d:
  source: Giam and Donald (1989), ACADS 1(d)
  problem: 4
  origin: second_hand
  figures:
    - [bishop, circular, 1.016]
    - [spencer, circular, 0.991]
    - [morgenstern_price, circular, 0.989]
talbingo-circle:
  source: Giam and Donald (1989), ACADS 2(b), Talbingo dam
  problem: 6
  origin: second_hand
  figures:
    - [bishop, {centre: [100.3, 291], radius: 278.8}, 2.208]
    - [spencer, {centre: [100.3, 291], radius: 278.8}, 2.292]
    - [morgenstern_price, {centre: [100.3, 291], radius: 278.8}, 2.301]
arai-tagyo-1:
  source: Arai and Tagyo (1985), example 1
  problem: 14
  origin: second_hand
  figures:
    - [bishop, circular, 1.417,
       "The source's factor is that of SLOPE/W. The paper has 1.451"]
    - [morgenstern_price, circular, 1.414,
       "The source's factor is that of SLOPE/W. The paper has 1.451"]
arai-tagyo-3:
  source: Arai and Tagyo (1985), example 3
  problem: 16
  origin: second_hand
  figures:
    - [bishop, circular, 1.118]
    - [spencer, circular, 1.118]
baker-ru:
  source: Spencer (1969) and Baker (1980)
  problem: 18
  origin: second_hand
  figures:
    - [spencer, noncircular, 1.01]
greco-5:
  source: Greco (1996), example 5, after Chen and Shao (1988)
  problem: 20
  origin: second_hand
  figures:
    - [bishop, circular, 1.087]
    - [spencer, circular, 1.093]
    - [spencer, noncircular, 1.01]
low-three-clays:
  source: Low (1989)
  problem: 24
  origin: second_hand
  figures:
    - [bishop, circular, 1.439]
congress-street:
  source: Chowdhury and Xu (1995), example 1
  problem: 28
  origin: second_hand
  figures:
    - [bishop, {centre: [-22.151, 20.872], radius: 30.012}, 1.128,
       "The sand that has no strength is given 5°, the least that a file accepts"]
embankment-shallow:
  source: Chowdhury and Xu (1995), example 5
  problem: 28
  origin: second_hand
  figures:
    - [bishop, {centre: [37.369, 42.429], radius: 27.429}, 1.16]
embankment-deep:
  source: Chowdhury and Xu (1995), example 5
  problem: 28
  origin: second_hand
  figures:
    - [bishop, {centre: [40.256, 29.437], radius: 24.437}, 1.185]
borges-7m-a:
  source: Borges and Cardoso (2002), case 3
  problem: 32
  origin: second_hand
  figures:
    - [bishop, {centre: [4.8, 8], radius: 21.83}, 1.23]
borges-7m-b:
  source: Borges and Cardoso (2002), case 3
  problem: 32
  origin: second_hand
  figures:
    - [bishop, {centre: [3.8, 15], radius: 31.47}, 1.22]
borges-high:
  source: Borges and Cardoso (2002), case 3
  problem: 32
  origin: second_hand
  figures:
    - [bishop, {centre: [4.8, 14], radius: 28.8}, 0.98]
cannon-dam:
  source: Wolff and Harr (1987), Clarence Cannon dam
  problem: 34
  origin: second_hand
  figures:
    - [spencer, {points: [[-160.3, 659], [-48, 547], [-6, 515.9], [286.1, 515.9], [343.3, 557.9]]}, 2.383]
    - [morgenstern_price, {points: [[-160.3, 659], [-48, 547], [-6, 515.9], [286.1, 515.9], [343.3, 557.9]]}, 2.333,
       "The geometry is traced, and xslope also finds 2.384 on it. The paper has 2.36"]
li-lumb:
  source: Li and Lumb (1987)
  problem: 36
  origin: second_hand
  figures:
    - [bishop, circular, 1.34]
baker-leshchinsky-dam:
  source: Baker and Leshchinsky (2001)
  problem: 42
  origin: second_hand
  figures:
    - [spencer, {centre: [233.762, 188.495], radius: 187.195}, 1.925]
    - [spencer, {points: [[112.8, 54], [117, 49], [122, 43], [134, 33], [145, 24], [149, 22], [162, 17], [174, 13], [185, 11], [243, 3], [261.88, 1.25]]}, 1.91]
baker-1-linear:
  source: Baker (2003), example 1
  problem: 44
  origin: second_hand
  figures:
    - [spencer, circular, 1.536]
baker-1-local:
  source: Baker (2003), example 1
  problem: 44
  origin: second_hand
  figures:
    - [spencer, circular, 0.981]
zhu-lee-dry:
  source: Zhu and Lee (2002)
  problem: 52
  origin: second_hand
  figures:
    - [bishop, circular, 1.804]
    - [spencer, circular, 1.804]
zhu-lee-wet:
  source: Zhu and Lee (2002)
  problem: 52
  origin: second_hand
  figures:
    - [bishop, circular, 1.176]
    - [spencer, circular, 1.189]
yamagami-no-pile:
  source: Yamagami (2000)
  problem: 54
  origin: second_hand
  repeats: [1]
  figures:
    - [bishop, {centre: [2.674, 7.573], radius: 8.031}, 1.102]
    - [bishop, circular, 1.102]
pockoski-duncan-2:
  source: Pockoski and Duncan (2000), slope 2
  problem: 56
  origin: second_hand
  figures:
    - [bishop, circular, 1.285]
    - [spencer, circular, 1.29]
pockoski-duncan-4:
  source: Pockoski and Duncan (2000), slope 4
  problem: 58
  origin: second_hand
  figures:
    - [bishop, {centre: [208.313, 148.638], radius: 124.638}, 1.147,
       "The anchors lie wholly inside the circle, and are left out"]
    - [spencer, {centre: [208.313, 148.638], radius: 124.638}, 1.145,
       "The anchors lie wholly inside the circle, and are left out"]
loukidis-1-dry:
  source: Loukidis, Bandini and Salgado (2003), example 1
  problem: 62
  origin: second_hand
  figures:
    - [bishop, circular, 0.991]
    - [spencer, circular, 1.001]
loukidis-1-ru:
  source: Loukidis, Bandini and Salgado (2003), example 1
  problem: 62
  origin: second_hand
  figures:
    - [bishop, circular, 0.987]
    - [spencer, circular, 1.001]
usace-4-1:
  source: USACE EM 1110-2-1902 (2003), figure 4-1
  problem: 64
  origin: second_hand
  figures:
    - [bishop, {centre: [102, 163], radius: 163}, 2.447]
    - [spencer, {centre: [102, 163], radius: 163}, 2.445]
usace-4-3:
  source: USACE EM 1110-2-1902 (2003), figure 4-3
  problem: 66
  origin: second_hand
  figures:
    - [bishop, {centre: [-135, 169], radius: 169}, 2.307,
       "The geometry is traced, and xslope is also over 2% low on it"]
    - [spencer, {centre: [-135, 169], radius: 169}, 2.307,
       "The geometry is traced, and xslope is also over 2% low on it"]
usace-e10:
  source: USACE EM 1110-2-1902 (2003), example E-10
  problem: 68
  origin: second_hand
  figures:
    - [bishop, {centre: [48.4, 28], radius: 48}, 1.241]
    - [spencer, {centre: [48.4, 28], radius: 48}, 1.241]
submerged-30ft:
  source: Duncan and Wright (2005), figure 6.27
  problem: 70
  origin: second_hand
  figures:
    - [bishop, circular, 1.603]
    - [spencer, circular, 1.599]
submerged-60ft:
  source: Duncan and Wright (2005), figure 6.27
  problem: 70
  origin: second_hand
  figures:
    - [bishop, circular, 1.603]
    - [spencer, circular, 1.599]
layered-foundation:
  source: Duncan and Wright (2005), figures 6.39 and 6.40
  problem: 72
  origin: second_hand
  figures:
    - [bishop, circular, 1.306,
       "The published slip is a small one at the toe, under upward flow, and its circle is not printed. A piezometric line stands for that flow here. A separate search of this model found nothing below 1.45"]
    - [spencer, circular, 1.301,
       "The published slip is a small one at the toe, under upward flow, and its circle is not printed. A piezometric line stands for that flow here. A separate search of this model found nothing below 1.45"]
    - [bishop, {centre: [695, 390], radius: 193}, 1.563]
    - [spencer, {centre: [695, 390], radius: 193}, 1.557]
sand-on-clay:
  source: Duncan and Wright (2005), figure 7.12
  problem: 74
  origin: second_hand
  figures:
    - [bishop, circular, 1.228]
    - [spencer, circular, 1.201]
homogeneous-dam:
  source: Duncan and Wright (2005), figure 7.19
  problem: 76
  origin: second_hand
  figures:
    - [bishop, circular, 1.09,
       "The water line is traced, and xslope finds the same factors with it"]
    - [spencer, circular, 1.1,
       "The water line is traced, and xslope finds the same factors with it"]
cohesive:
  source: Duncan and Wright (2005), figure 14.3
  problem: 78
  origin: second_hand
  figures:
    - [bishop, circular, 1.126]
six-soils:
  source: Duncan and Wright (2005), figure 14.5
  problem: 80
  origin: second_hand
  figures:
    - [bishop, {centre: [142, 147], radius: 87}, 2.549]
    - [spencer, {centre: [142, 147], radius: 87}, 2.545]
    - [bishop, {centre: [142, 147], radius: 102}, 1.398]
    - [spencer, {centre: [142, 147], radius: 102}, 1.359]
water-table:
  source: Duncan and Wright (2005), figure 14.20a
  problem: 82
  origin: second_hand
  figures:
    - [bishop, circular, 1.533]
    - [spencer, circular, 1.54]
uniform-clay:
  source: Duncan and Wright (2005), figure 15.9
  problem: 84
  origin: second_hand
  figures:
    - [bishop, circular, 0.761]
    - [spencer, circular, 0.756]
rising-5:
  source: Duncan and Wright (2005), figure 15.9
  problem: 84
  origin: second_hand
  figures:
    - [bishop, circular, 0.909,
       "Thin strata stand for a strength that rises with depth"]
    - [spencer, circular, 0.898,
       "Thin strata stand for a strength that rises with depth"]
rising-10:
  source: Duncan and Wright (2005), figure 15.9
  problem: 84
  origin: second_hand
  figures:
    - [bishop, circular, 1.045,
       "Thin strata stand for a strength that rises with depth"]
    - [spencer, circular, 1.032,
       "Thin strata stand for a strength that rises with depth"]
rising-15:
  source: Duncan and Wright (2005), figure 15.9
  problem: 84
  origin: second_hand
  figures:
    - [bishop, circular, 1.154,
       "Thin strata stand for a strength that rises with depth"]
    - [spencer, circular, 1.134,
       "Thin strata stand for a strength that rises with depth"]
reinforced-fill:
  source: Duncan and Wright (2005), figure 7.28
  problem: 86
  origin: second_hand
  figures:
    - [bishop, circular, 1.629]
    - [spencer, circular, 1.62]
tiers-weak-fill:
  source: Leshchinsky and Han (2004)
  problem: 88
  origin: second_hand
  figures:
    - [spencer, {centre: [-11.368, 42.221], radius: 40.023}, 1.043,
       "The lowest layer has only 0.28 m in the sliding mass. We fix it to the facing, and the source does not. Without that layer the factor is 1.046"]
    - [bishop, circular, 1.045]
five-tiers:
  source: Leshchinsky and Han (2004)
  problem: 94
  origin: second_hand
  repeats: [1]
  figures:
    - [bishop, {centre: [-5.537, 20.452], radius: 18.45}, 1.04]
    - [bishop, circular, 1.04,
       "The search finds a lower circle than the published one. The paper has 1.00"]
full-drawdown:
  source: Morgenstern (1963)
  problem: 100
  origin: second_hand
  figures:
    - [bishop, circular, 1.212]
dry-dam:
  source: Huang and Jia (2008)
  problem: 102
  origin: second_hand
  figures:
    - [spencer, circular, 2.455]
cai-ugai-no-pile:
  source: Cai and Ugai (2000)
  problem: 106
  origin: second_hand
  figures:
    - [bishop, circular, 1.14]
gabion-steps-in-front:
  source: Rocscience, gabion wall
  problem: 108
  origin: second_hand
  repeats: [1]
  figures:
    - [bishop, {centre: [15.956, 10.016], radius: 5.722}, 1.787]
    - [spencer, {centre: [15.956, 10.016], radius: 5.722}, 1.791]
    - [bishop, circular, 1.787]
