title: Fixture
levels: [first, second.yaml]
