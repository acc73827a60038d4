'an-atom-far-longer-than-twenty-characters-in-all print

;> an-atom-far-longer-than-twenty-characters-in-all
