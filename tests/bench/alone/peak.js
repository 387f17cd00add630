// Loaded before a command, to tell the most memory that its process took.
process.on('exit', () => console.log(JSON.stringify({ peak: process.resourceUsage().maxRSS * 1024 })));
