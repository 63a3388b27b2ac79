raywire_test(audio raywire_audio raywire_view)
