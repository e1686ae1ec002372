Creator "a drawing program"
# Graphics grow downward here.
graph
[
	directed 1
	node [ id 0 label "Caf&#233; [1]" area 20 graphics [ x 0.0 y 0.0 w 30 ] ]
	node [ id 1 graphics [ x 90 y 0 ] ]
	node [ id 2 graphics [ x 90 y 6e1 ] ]
	node [ id 3 graphics [ x 0 y 60 ] ]
	edge [ source 0 target 1 ]
	edge [ source 1 target 2 ]
	edge [ source 2 target 3 ]
	edge [ source 3 target 0 ]
]
