title: The Endless City
endless: {kind: city, seed: 7}
day: {hour: 15.5, seconds: 1200}
