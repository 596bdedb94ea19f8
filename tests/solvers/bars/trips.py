TRIPS = {("bar", "diagrams"): "the diagrams are drawn with no allowable stress"}
