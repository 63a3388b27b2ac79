# The campaign. Each level is a map file, named from this folder.
title: Hollowcrag
levels:
  - campaign/01-gatehouse.yaml
  - campaign/02-great-hall.yaml
  - campaign/03-gardens.yaml
  - campaign/04-crypt.yaml
  - campaign/05-ramparts.yaml
  - campaign/06-warden.yaml
