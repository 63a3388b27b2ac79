"""Makes every picture and model in assets/. See docs/art.md."""
